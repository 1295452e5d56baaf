; theorem-4.11 part-3-all-results
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (and (and (>= g 5) (= (mod g 2) 1)) (and (> n g) (= (mod n 2) 0)) (not (or (and (= (mod n 4) 2) (and (<= (+ g 1) n) (<= n (- (* 2 g) 4)))) (and (= (mod n 4) 0) (and (<= (+ g 1) n) (<= n (- (* 4 g) 4))))))) (or (not (= g 3)) (prime_power g))))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (and (and (>= g 5) (= (mod g 2) 1)) (and (> n g) (= (mod n 2) 0)) (not (or (and (= (mod n 4) 2) (and (<= (+ g 1) n) (<= n (- (* 2 g) 4)))) (and (= (mod n 4) 0) (and (<= (+ g 1) n) (<= n (- (* 4 g) 4))))))) (or (not (= g 3)) (prime_power g))))
(assert (not (or (or (and (= n 4) (= g 2)) (and (and (>= g 2) (= (mod g 2) 0)) (= n (+ g 1))) (and (and (>= g 2) (= (mod g 2) 1) (prime_power g)) (= n (+ g 1))) (and (>= g 2) (= (mod g 2) 0) (= (mod n 2) 1) (>= n (- (* 2 g) 1)) (>= n (+ g 3))) (and (>= g 3) (= (mod g 2) 1) (= (mod n 4) 2) (>= n (* 2 g))) (and (>= g 2) (= (mod g 2) 0) (= (mod n 4) 0) (>= n (* 4 g))) (and (>= g 3) (= (mod g 2) 1) (= (mod n 4) 0) (>= n (* 4 g)))) (and (and (= (mod n 2) 0) (and (>= g 2) (> (div n 2) g) (or (= (mod (div n 2) 2) 0) (= (mod g 2) 0)))) (or (and (= (div n 2) 4) (= g 2)) (and (and (>= g 2) (= (mod g 2) 0)) (= (div n 2) (+ g 1))) (and (and (>= g 2) (= (mod g 2) 1) (prime_power g)) (= (div n 2) (+ g 1))) (and (>= g 2) (= (mod g 2) 0) (= (mod (div n 2) 2) 1) (>= (div n 2) (- (* 2 g) 1)) (>= (div n 2) (+ g 3))) (and (>= g 3) (= (mod g 2) 1) (= (mod (div n 2) 4) 2) (>= (div n 2) (* 2 g))) (and (>= g 2) (= (mod g 2) 0) (= (mod (div n 2) 4) 0) (>= (div n 2) (* 4 g))) (and (>= g 3) (= (mod g 2) 1) (= (mod (div n 2) 4) 0) (>= (div n 2) (* 4 g))))))))
(check-sat)
