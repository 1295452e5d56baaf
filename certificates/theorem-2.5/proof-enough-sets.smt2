; theorem-2.5 enough-sets
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= n 2) (>= g 2) (or (<= n g) (and (= (mod n 2) 1) (= (mod g 2) 0)))))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= n 2) (>= g 2) (or (<= n g) (and (= (mod n 2) 1) (= (mod g 2) 0)))))
(assert (not (<= (ite (> n g) (div g 2) (div n 2)) (ite (= (mod n 2) 0) (div n 2) (div (- n 1) 2)))))
(check-sat)
