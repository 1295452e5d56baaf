; proposition-4.7 only-3-2
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= g 2) (= (mod g 2) 0) (= (mod n 2) 1) (>= n (- (* 2 g) 1)) (< n (+ g 3))))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= g 2) (= (mod g 2) 0) (= (mod n 2) 1) (>= n (- (* 2 g) 1)) (< n (+ g 3))))
(assert (not (and (= n 3) (= g 2))))
(check-sat)
