; lemma-4.6 sizes-apply
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const u Int)
(declare-const v Int)
(declare-const g Int)
(assert (and (and (>= g 2) (> u g) (or (= (mod u 2) 0) (= (mod g 2) 0))) (and (>= g 2) (> v g) (or (= (mod v 2) 0) (= (mod g 2) 0)))))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const u Int)
(declare-const v Int)
(declare-const g Int)
(assert (and (and (>= g 2) (> u g) (or (= (mod u 2) 0) (= (mod g 2) 0))) (and (>= g 2) (> v g) (or (= (mod v 2) 0) (= (mod g 2) 0)))))
(assert (not (> (* u v) g)))
(check-sat)
