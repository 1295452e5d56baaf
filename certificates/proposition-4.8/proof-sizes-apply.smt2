; proposition-4.8 sizes-apply
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= g 3) (= (mod g 2) 1) (= (mod n 4) 2) (>= n (* 2 g))))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= g 3) (= (mod g 2) 1) (= (mod n 4) 2) (>= n (* 2 g))))
(assert (not (and (>= g 2) (> n g) (or (= (mod n 2) 0) (= (mod g 2) 0)))))
(check-sat)
