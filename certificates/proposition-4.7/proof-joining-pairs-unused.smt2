; proposition-4.7 joining-pairs-unused
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(declare-const a Int)
(assert (and (and (>= g 2) (= (mod g 2) 0) (= (mod n 2) 1) (>= n (- (* 2 g) 1)) (>= n (+ g 3))) (= (mod a 2) 1) (and (>= a 1) (<= a (- g 1)))))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(declare-const a Int)
(assert (and (and (>= g 2) (= (mod g 2) 0) (= (mod n 2) 1) (>= n (- (* 2 g) 1)) (>= n (+ g 3))) (= (mod a 2) 1) (and (>= a 1) (<= a (- g 1)))))
(assert (not (and (<= (* 2 g) (+ n 1)) (and (<= g (+ (- a 1) (div (+ n 1) 2))) (<= (+ (- a 1) (div (+ n 1) 2)) (- n 1))))))
(check-sat)
