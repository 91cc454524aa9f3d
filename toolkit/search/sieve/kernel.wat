;; The inner loop of the sieve, 128 bits at a time. kernel.ts has the layout of the memory and the same loop in
;; plain TypeScript. After a change here, run `npm run assemble`.
(module
  (memory (export "memory") 1)

  (func (export "sieve")
    (param $b f64) (param $position f64) (param $list i32) (param $length i32) (result i32)
    (local $tables i32) (local $always i32) (local $shifts i32) (local $out i32) (local $found i32)
    (local $i i32) (local $end i32) (local $residue i32) (local $shift i32) (local $at i32)
    (local $p v128) (local $bs v128) (local $positions v128)
    (local $v0 v128) (local $v1 v128) (local $v2 v128) (local $v3 v128)
    (local $v4 v128) (local $v5 v128) (local $v6 v128) (local $v7 v128)

    ;; $i, $tables and $always count in steps of 4 bytes, the size of a start and of a shift.
    (local.set $tables (i32.shl (i32.load (i32.const 0)) (i32.const 2)))
    (local.set $always (i32.shl (i32.load (i32.const 4)) (i32.const 2)))
    (local.set $shifts (i32.load (i32.const 8)))
    (local.set $out (i32.load (i32.const 12)))

    ;; start = origin + (b mod p)·(2p + 128) + (position mod p), for two tables at a time.
    (local.set $bs (f64x2.splat (local.get $b)))
    (local.set $positions (f64x2.splat (local.get $position)))
    (loop $starts
      (local.set $at (i32.shl (local.get $i) (i32.const 1)))
      (local.set $p (v128.load offset=512 (local.get $at)))
      (v128.store64_lane offset=256 0 (local.get $i)
        (i32x4.trunc_sat_f64x2_s_zero
          (f64x2.add
            (f64x2.add
              (v128.load offset=1024 (local.get $at))
              (f64x2.sub (local.get $positions)
                (f64x2.mul (local.get $p) (f64x2.floor (f64x2.div (local.get $positions) (local.get $p))))))
            (f64x2.mul
              (f64x2.add (f64x2.add (local.get $p) (local.get $p)) (v128.const f64x2 128 128))
              (f64x2.sub (local.get $bs)
                (f64x2.mul (local.get $p) (f64x2.floor (f64x2.div (local.get $bs) (local.get $p)))))))))
      (br_if $starts (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 8))) (local.get $tables))))

    (local.set $end (i32.add (local.get $list) (i32.shl (local.get $length) (i32.const 1))))
    (block $done
      (loop $blocks
        (br_if $done (i32.ge_u (local.get $list) (local.get $end)))
        (local.set $residue (i32.load16_u (local.get $list)))
        (local.set $list (i32.add (local.get $list) (i32.const 2)))
        (local.set $shift (i32.add (local.get $shifts) (i32.mul (local.get $residue) (local.get $tables))))

        (local.set $at (i32.add (i32.load (i32.const 256)) (i32.load (local.get $shift))))
        (local.set $v0 (v128.load offset=0 (local.get $at)))
        (local.set $v1 (v128.load offset=16 (local.get $at)))
        (local.set $v2 (v128.load offset=32 (local.get $at)))
        (local.set $v3 (v128.load offset=48 (local.get $at)))
        (local.set $v4 (v128.load offset=64 (local.get $at)))
        (local.set $v5 (v128.load offset=80 (local.get $at)))
        (local.set $v6 (v128.load offset=96 (local.get $at)))
        (local.set $v7 (v128.load offset=112 (local.get $at)))
        (local.set $i (i32.const 4))

        (block $survives
          (loop $next_table
            ;; Past the tables that are always applied, stop as soon as the block is empty.
            (if (i32.ge_u (local.get $i) (local.get $always))
              (then
                (br_if $blocks
                  (i32.eqz
                    (v128.any_true
                      (v128.or
                        (v128.or (v128.or (local.get $v0) (local.get $v1)) (v128.or (local.get $v2) (local.get $v3)))
                        (v128.or (v128.or (local.get $v4) (local.get $v5)) (v128.or (local.get $v6) (local.get $v7)))))))
                (br_if $survives (i32.ge_u (local.get $i) (local.get $tables)))))
            (local.set $at
              (i32.add (i32.load offset=256 (local.get $i)) (i32.load (i32.add (local.get $shift) (local.get $i)))))
            (local.set $v0 (v128.and (local.get $v0) (v128.load offset=0 (local.get $at))))
            (local.set $v1 (v128.and (local.get $v1) (v128.load offset=16 (local.get $at))))
            (local.set $v2 (v128.and (local.get $v2) (v128.load offset=32 (local.get $at))))
            (local.set $v3 (v128.and (local.get $v3) (v128.load offset=48 (local.get $at))))
            (local.set $v4 (v128.and (local.get $v4) (v128.load offset=64 (local.get $at))))
            (local.set $v5 (v128.and (local.get $v5) (v128.load offset=80 (local.get $at))))
            (local.set $v6 (v128.and (local.get $v6) (v128.load offset=96 (local.get $at))))
            (local.set $v7 (v128.and (local.get $v7) (v128.load offset=112 (local.get $at))))
            (local.set $i (i32.add (local.get $i) (i32.const 4)))
            (br $next_table)))

        (v128.store offset=0 (local.get $out) (local.get $v0))
        (v128.store offset=16 (local.get $out) (local.get $v1))
        (v128.store offset=32 (local.get $out) (local.get $v2))
        (v128.store offset=48 (local.get $out) (local.get $v3))
        (v128.store offset=64 (local.get $out) (local.get $v4))
        (v128.store offset=80 (local.get $out) (local.get $v5))
        (v128.store offset=96 (local.get $out) (local.get $v6))
        (v128.store offset=112 (local.get $out) (local.get $v7))
        (i32.store offset=128 (local.get $out) (local.get $residue))
        (local.set $out (i32.add (local.get $out) (i32.const 132)))
        (local.set $found (i32.add (local.get $found) (i32.const 1)))
        (br $blocks)))
    (local.get $found)))
