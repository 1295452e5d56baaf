; theorem-2.5 even-n-sizes-apply
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (and (>= n 2) (>= g 2) (or (<= n g) (and (= (mod n 2) 1) (= (mod g 2) 0)))) (= (mod n 2) 0)))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (and (>= n 2) (>= g 2) (or (<= n g) (and (= (mod n 2) 1) (= (mod g 2) 0)))) (= (mod n 2) 0)))
(assert (not (<= n g)))
(check-sat)
