; even-parts formulas-cover
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= g 3) (= (mod n 2) 0) (> n g)))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= g 3) (= (mod n 2) 0) (> n g)))
(assert (not (or (= (mod g 2) 1) (= (mod g 4) 0) (= (mod g 4) 2))))
(check-sat)
