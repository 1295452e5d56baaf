; theorem-2.3 long-sizes-apply
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (and (>= n 2) (>= g 2) (or (= (mod n 2) 0) (<= n g))) (> n g)))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (and (>= n 2) (>= g 2) (or (= (mod n 2) 0) (<= n g))) (> n g)))
(assert (not (> n g)))
(check-sat)
