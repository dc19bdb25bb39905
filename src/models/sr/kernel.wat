;; The loops in which training `sr` spends most of its time, written with WebAssembly's vector instructions.
;; They add their numbers in the same order as `dot` and `backwardPass`, so they give the same bits.
;; After a change, `npm run snapshots` assembles this file into kernel-bytes.ts.
;;
;; Pointers and sizes are in bytes. A vector holds two numbers (16 bytes), and a tile holds eight (64 bytes).
;; `$size` is a whole number of tiles. An instruction with too few operands takes the results of the lines above it.
(module
  (import "kernel" "memory" (memory 0))

  ;; Multiplies a matrix by the weights. The matrix holds eight rows at a time, with one tile for each column.
  (func (export "multiply")
    (param $out i32) (param $rows i32) (param $tile i32) (param $weights i32) (param $width i32)
    (local $outEnd i32) (local $weightsEnd i32) (local $at i32)
    (local $weight v128) (local $a v128) (local $b v128) (local $c v128) (local $d v128)
    (local.set $outEnd (i32.add (local.get $out) (local.get $rows)))
    (local.set $weightsEnd (i32.add (local.get $weights) (local.get $width)))
    (loop $eightRows
      (local.set $a (local.tee $b (local.tee $c (local.tee $d (v128.const f64x2 0 0)))))
      (local.set $at (local.get $weights))
      (loop $column
        (local.set $weight (v128.load64_splat (local.get $at)))
        (local.set $a (f64x2.add (local.get $a) (f64x2.mul (local.get $weight) (v128.load (local.get $tile)))))
        (local.set $b (f64x2.add (local.get $b) (f64x2.mul (local.get $weight) (v128.load offset=16 (local.get $tile)))))
        (local.set $c (f64x2.add (local.get $c) (f64x2.mul (local.get $weight) (v128.load offset=32 (local.get $tile)))))
        (local.set $d (f64x2.add (local.get $d) (f64x2.mul (local.get $weight) (v128.load offset=48 (local.get $tile)))))
        (local.set $tile (i32.add (local.get $tile) (i32.const 64)))
        (br_if $column (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 8))) (local.get $weightsEnd))))
      (v128.store (local.get $out) (local.get $a))
      (v128.store offset=16 (local.get $out) (local.get $b))
      (v128.store offset=32 (local.get $out) (local.get $c))
      (v128.store offset=48 (local.get $out) (local.get $d))
      (br_if $eightRows (i32.lt_u (local.tee $out (i32.add (local.get $out) (i32.const 64))) (local.get $outEnd)))))

  ;; out[p] = source[p] + amount
  (func (export "add") (param $out i32) (param $source i32) (param $size i32) (param $amount f64)
    (loop $twoPlaces
      (local.set $size (i32.sub (local.get $size) (i32.const 16)))
      (v128.store (i32.add (local.get $out) (local.get $size))
        (f64x2.add (v128.load (i32.add (local.get $source) (local.get $size))) (f64x2.splat (local.get $amount))))
      (br_if $twoPlaces (local.get $size))))

  ;; The largest node[q] + edge[q] + value[q]. `node` and `value` are columns of a trellis, and `edge` is one row.
  (func $largest (param $node i32) (param $edge i32) (param $value i32) (param $size i32) (result f64)
    (local $best v128)
    (local.set $best (v128.const f64x2 -inf -inf))
    (loop $eightPlaces
      (f64x2.add (v128.load (local.get $node)) (v128.load (local.get $edge)))
      (f64x2.add (v128.load (local.get $value)))
      (f64x2.add (v128.load offset=16 (local.get $node)) (v128.load offset=16 (local.get $edge)))
      (f64x2.add (v128.load offset=16 (local.get $value)))
      (f64x2.add (v128.load offset=32 (local.get $node)) (v128.load offset=32 (local.get $edge)))
      (f64x2.add (v128.load offset=32 (local.get $value)))
      (f64x2.add (v128.load offset=48 (local.get $node)) (v128.load offset=48 (local.get $edge)))
      (f64x2.add (v128.load offset=48 (local.get $value)))
      (local.set $best (f64x2.pmax (f64x2.pmax (f64x2.pmax (f64x2.pmax))) (local.get $best)))
      (local.set $node (i32.add (local.get $node) (i32.const 64)))
      (local.set $edge (i32.add (local.get $edge) (i32.const 64)))
      (local.set $value (i32.add (local.get $value) (i32.const 64)))
      (br_if $eightPlaces (local.tee $size (i32.sub (local.get $size) (i32.const 64)))))
    (f64x2.extract_lane 0
      (f64x2.pmax (local.get $best) (f64x2.splat (f64x2.extract_lane 1 (local.get $best))))))

  ;; The lowest q with that largest sum, or -1 if every sum is minus infinity.
  (func (export "best") (param $node i32) (param $edge i32) (param $value i32) (param $size i32) (result i32)
    (local $best f64) (local $q i32)
    (local.set $best (call $largest (local.get $node) (local.get $edge) (local.get $value) (local.get $size)))
    (if (f64.gt (local.get $best) (f64.const -inf)) (then
      (loop $place
        (f64.load (i32.add (local.get $node) (local.get $q)))
        (f64.add (f64.load (i32.add (local.get $edge) (local.get $q))))
        (f64.add (f64.load (i32.add (local.get $value) (local.get $q))))
        (if (f64.eq (local.get $best)) (then (return (i32.div_u (local.get $q) (i32.const 8)))))
        (br_if $place (i32.lt_u (local.tee $q (i32.add (local.get $q) (i32.const 8))) (local.get $size))))))
    (i32.const -1))

  ;; One column of Viterbi's backward pass: out[p] is the largest sum for row p of `edge`.
  (func (export "backward")
    (param $out i32) (param $rows i32) (param $node i32) (param $edge i32) (param $value i32) (param $size i32)
    (local $outEnd i32)
    (local.set $outEnd (i32.add (local.get $out) (local.get $rows)))
    (loop $row
      (f64.store (local.get $out)
        (call $largest (local.get $node) (local.get $edge) (local.get $value) (local.get $size)))
      (local.set $edge (i32.add (local.get $edge) (local.get $size)))
      (br_if $row (i32.lt_u (local.tee $out (i32.add (local.get $out) (i32.const 8))) (local.get $outEnd))))))
