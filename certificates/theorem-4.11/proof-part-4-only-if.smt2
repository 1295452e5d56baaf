; theorem-4.11 part-4-only-if
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (and (>= g 2) (= (mod g 2) 1) (prime_power g)) (> n g)))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (and (>= g 2) (= (mod g 2) 1) (prime_power g)) (> n g)))
(assert (not (distinct (and (> n g) (= (mod n 2) 0)) (and (>= g 2) (> n g) (= (mod n 2) 1) (= (mod g 2) 1)))))
(check-sat)
