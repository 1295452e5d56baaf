; theorem-4.11 part-4-as-applied
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (and (and (>= g 2) (= (mod g 2) 1) (prime_power g)) (and (> n g) (= (mod n 2) 0)) (not (or (and (= (mod n 4) 2) (and (<= (+ g 3) n) (<= n (- (* 2 g) 4)))) (and (= (mod n 4) 0) (and (<= (+ g 3) n) (<= n (- (* 4 g) 4))))))) (or (not (= g 3)) (prime_power g))))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (and (and (>= g 2) (= (mod g 2) 1) (prime_power g)) (and (> n g) (= (mod n 2) 0)) (not (or (and (= (mod n 4) 2) (and (<= (+ g 3) n) (<= n (- (* 2 g) 4)))) (and (= (mod n 4) 0) (and (<= (+ g 3) n) (<= n (- (* 4 g) 4))))))) (or (not (= g 3)) (prime_power g))))
(assert (not (or (and (and (>= g 2) (= (mod g 2) 1) (prime_power g)) (= n (+ g 1))) (and (and (>= g 5) (= (mod g 2) 1)) (and (> n g) (= (mod n 2) 0)) (not (or (and (= (mod n 4) 2) (and (<= (+ g 1) n) (<= n (- (* 2 g) 4)))) (and (= (mod n 4) 0) (and (<= (+ g 1) n) (<= n (- (* 4 g) 4))))))))))
(check-sat)
