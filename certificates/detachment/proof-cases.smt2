; detachment cases
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= n 2) (>= g 2)))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= n 2) (>= g 2)))
(assert (not (or (and (>= n 2) (<= n g)) (and (>= g 2) (> n g) (= (mod n 2) 0)) (and (>= g 2) (> n g) (= (mod n 2) 1) (= (mod g 2) 0)) (and (>= g 2) (> n g) (= (mod n 2) 1) (= (mod g 2) 1)))))
(check-sat)
