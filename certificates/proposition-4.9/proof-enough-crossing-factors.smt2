; proposition-4.9 enough-crossing-factors
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= g 2) (= (mod g 2) 0) (= (mod n 4) 0) (>= n (* 4 g))))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= g 2) (= (mod g 2) 0) (= (mod n 4) 0) (>= n (* 4 g))))
(assert (not (<= g (div (div n 2) 2))))
(check-sat)
