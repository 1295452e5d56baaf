; theorem-4.11 part-2-as-applied
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (and (and (>= g 4) (= (mod g 2) 0)) (> n g) (not (or (and (= (mod n 2) 1) (and (<= (+ g 3) n) (<= n (- (* 2 g) 3)))) (and (= (mod n 2) 0) (and (<= (+ g 2) n) (<= n (- (* 4 g) 4))))))) (or (not (= g 3)) (prime_power g))))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (and (and (>= g 4) (= (mod g 2) 0)) (> n g) (not (or (and (= (mod n 2) 1) (and (<= (+ g 3) n) (<= n (- (* 2 g) 3)))) (and (= (mod n 2) 0) (and (<= (+ g 2) n) (<= n (- (* 4 g) 4))))))) (or (not (= g 3)) (prime_power g))))
(assert (not (or (and (= (mod n 2) 1) (>= n (- (* 2 g) 1)) (and (>= g 2) (= (mod g 2) 0) (= (mod n 2) 1) (>= n (- (* 2 g) 1)) (>= n (+ g 3)))) (and (= n (+ g 1)) (and (and (>= g 2) (= (mod g 2) 0)) (= n (+ g 1)))) (and (= (mod n 2) 0) (>= n (* 4 g)) (and (>= g 2) (= (mod g 2) 0) (= (mod n 4) 0) (>= n (* 4 g)))) (and (= n (- (* 4 g) 2)) (and (and (= (mod n 2) 0) (and (>= g 2) (> (div n 2) g) (or (= (mod (div n 2) 2) 0) (= (mod g 2) 0)))) (and (>= g 2) (= (mod g 2) 0) (= (mod (div n 2) 2) 1) (>= (div n 2) (- (* 2 g) 1)) (>= (div n 2) (+ g 3))))))))
(check-sat)
