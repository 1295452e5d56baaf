; lemma-4.4 sizes-apply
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
(assert (not (and (>= g 2) (> (+ g 1) g) (or (= (mod (+ g 1) 2) 0) (= (mod g 2) 0)))))
(check-sat)
