; theorem-3.1 formulas-cover
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (= (mod n 2) 0) (and (>= n 2) (<= n g))))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (= (mod n 2) 0) (and (>= n 2) (<= n g))))
(assert (not (or (= (mod g 2) 0) (= (mod g 2) 1))))
(check-sat)
