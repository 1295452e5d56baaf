; theorem-4.11 open-cases-small
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (or (and (or (= g 2) (= g 3)) (and (> n g) (or (= (mod n 2) 0) (= (mod g 2) 0))) false) (and (and (>= g 4) (= (mod g 2) 0)) (> n g) (or (and (= (mod n 2) 1) (and (<= (+ g 3) n) (<= n (- (* 2 g) 3)))) (and (= (mod n 2) 0) (and (<= (+ g 2) n) (<= n (- (* 4 g) 4)))))) (and (and (>= g 5) (= (mod g 2) 1)) (and (> n g) (= (mod n 2) 0)) (or (and (= (mod n 4) 2) (and (<= (+ g 1) n) (<= n (- (* 2 g) 4)))) (and (= (mod n 4) 0) (and (<= (+ g 1) n) (<= n (- (* 4 g) 4)))))) (and (and (>= g 2) (= (mod g 2) 1) (prime_power g)) (and (> n g) (= (mod n 2) 0)) (or (and (= (mod n 4) 2) (and (<= (+ g 3) n) (<= n (- (* 2 g) 4)))) (and (= (mod n 4) 0) (and (<= (+ g 3) n) (<= n (- (* 4 g) 4))))))) (not (or (and (or (= g 2) (= g 3)) (and (> n g) (or (= (mod n 2) 0) (= (mod g 2) 0))) true) (and (and (>= g 4) (= (mod g 2) 0)) (> n g) (not (or (and (= (mod n 2) 1) (and (<= (+ g 3) n) (<= n (- (* 2 g) 3)))) (and (= (mod n 2) 0) (and (<= (+ g 2) n) (<= n (- (* 4 g) 4))))))) (and (and (>= g 5) (= (mod g 2) 1)) (and (> n g) (= (mod n 2) 0)) (not (or (and (= (mod n 4) 2) (and (<= (+ g 1) n) (<= n (- (* 2 g) 4)))) (and (= (mod n 4) 0) (and (<= (+ g 1) n) (<= n (- (* 4 g) 4))))))) (and (and (>= g 2) (= (mod g 2) 1) (prime_power g)) (and (> n g) (= (mod n 2) 0)) (not (or (and (= (mod n 4) 2) (and (<= (+ g 3) n) (<= n (- (* 2 g) 4)))) (and (= (mod n 4) 0) (and (<= (+ g 3) n) (<= n (- (* 4 g) 4)))))))))))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (or (and (or (= g 2) (= g 3)) (and (> n g) (or (= (mod n 2) 0) (= (mod g 2) 0))) false) (and (and (>= g 4) (= (mod g 2) 0)) (> n g) (or (and (= (mod n 2) 1) (and (<= (+ g 3) n) (<= n (- (* 2 g) 3)))) (and (= (mod n 2) 0) (and (<= (+ g 2) n) (<= n (- (* 4 g) 4)))))) (and (and (>= g 5) (= (mod g 2) 1)) (and (> n g) (= (mod n 2) 0)) (or (and (= (mod n 4) 2) (and (<= (+ g 1) n) (<= n (- (* 2 g) 4)))) (and (= (mod n 4) 0) (and (<= (+ g 1) n) (<= n (- (* 4 g) 4)))))) (and (and (>= g 2) (= (mod g 2) 1) (prime_power g)) (and (> n g) (= (mod n 2) 0)) (or (and (= (mod n 4) 2) (and (<= (+ g 3) n) (<= n (- (* 2 g) 4)))) (and (= (mod n 4) 0) (and (<= (+ g 3) n) (<= n (- (* 4 g) 4))))))) (not (or (and (or (= g 2) (= g 3)) (and (> n g) (or (= (mod n 2) 0) (= (mod g 2) 0))) true) (and (and (>= g 4) (= (mod g 2) 0)) (> n g) (not (or (and (= (mod n 2) 1) (and (<= (+ g 3) n) (<= n (- (* 2 g) 3)))) (and (= (mod n 2) 0) (and (<= (+ g 2) n) (<= n (- (* 4 g) 4))))))) (and (and (>= g 5) (= (mod g 2) 1)) (and (> n g) (= (mod n 2) 0)) (not (or (and (= (mod n 4) 2) (and (<= (+ g 1) n) (<= n (- (* 2 g) 4)))) (and (= (mod n 4) 0) (and (<= (+ g 1) n) (<= n (- (* 4 g) 4))))))) (and (and (>= g 2) (= (mod g 2) 1) (prime_power g)) (and (> n g) (= (mod n 2) 0)) (not (or (and (= (mod n 4) 2) (and (<= (+ g 3) n) (<= n (- (* 2 g) 4)))) (and (= (mod n 4) 0) (and (<= (+ g 3) n) (<= n (- (* 4 g) 4)))))))))))
(assert (not (<= n (- (* 4 g) 4))))
(check-sat)
