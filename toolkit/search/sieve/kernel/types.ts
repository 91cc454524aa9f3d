/** A signed integer of 32 bits. The kernel truncates each quotient of these, and never lets them overflow. */
export type int = number;
export type double = number;
