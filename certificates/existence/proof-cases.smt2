; existence cases
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= g 2) (> n g) (or (= (mod n 2) 0) (= (mod g 2) 0))))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= g 2) (> n g) (or (= (mod n 2) 0) (= (mod g 2) 0))))
(assert (not (or (and (>= g 2) (= (mod g 2) 0) (= (mod n 2) 1) (> n g)) (and (>= g 3) (= (mod n 2) 0) (> n g)) (and (>= g 2) (= (mod g 2) 0) (= (mod n 4) 0) (>= n (* 4 g))) (and (= n 4) (= g 2)) (and (and (= (mod n 2) 0) (and (>= g 2) (> (div n 2) g) (or (= (mod (div n 2) 2) 0) (= (mod g 2) 0)))) (and (>= g 2) (= (mod g 2) 0) (= (mod (div n 2) 2) 1) (> (div n 2) g))))))
(check-sat)
