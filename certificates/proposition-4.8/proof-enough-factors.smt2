; proposition-4.8 enough-factors
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= g 3) (= (mod g 2) 1) (= (mod n 4) 2) (>= n (* 2 g))))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= g 3) (= (mod g 2) 1) (= (mod n 4) 2) (>= n (* 2 g))))
(assert (not (<= g (div n 2))))
(check-sat)
