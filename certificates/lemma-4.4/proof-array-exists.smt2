; lemma-4.4 array-exists
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const g Int)
(assert (and (>= g 2) (= (mod g 2) 1) (prime_power g)))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const g Int)
(assert (and (>= g 2) (= (mod g 2) 1) (prime_power g)))
(assert (not (and (prime_power g) (and true (>= (+ g 1) 2)) (or (and (>= (- g 1) 2) (<= (+ g 1) (+ g 1))) (and (= (mod g 2) 0) (or false (= (- g 1) 2)) (<= (+ g 1) (+ g 2)))))))
(check-sat)
