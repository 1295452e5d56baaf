; theorem-2.5 odd-n-sizes-apply
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (and (>= n 2) (>= g 2) (or (<= n g) (and (= (mod n 2) 1) (= (mod g 2) 0)))) (and (= (mod n 2) 1) (<= n g))))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (and (>= n 2) (>= g 2) (or (<= n g) (and (= (mod n 2) 1) (= (mod g 2) 0)))) (and (= (mod n 2) 1) (<= n g))))
(assert (not (<= n g)))
(check-sat)
