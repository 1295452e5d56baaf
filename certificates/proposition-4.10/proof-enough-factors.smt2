; proposition-4.10 enough-factors
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= g 3) (= (mod g 2) 1) (= (mod n 4) 0) (>= n (* 4 g))))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= g 3) (= (mod g 2) 1) (= (mod n 4) 0) (>= n (* 4 g))))
(assert (not (<= g (ite (= (mod g 2) 0) (- (* 2 (div n 2)) 1) (+ (div n 2) 1)))))
(check-sat)
