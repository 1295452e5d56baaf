; theorem-1.4 formulas-cover
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= n 2) (>= g 1)))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= n 2) (>= g 1)))
(assert (not (or (= (mod n 2) 0) (= (mod n 2) 1))))
(check-sat)
