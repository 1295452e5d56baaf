; lemma-4.5 case-1-sizes-apply
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (and (= (mod n 2) 0) (and (>= g 2) (> (div n 2) g) (or (= (mod (div n 2) 2) 0) (= (mod g 2) 0)))) (not (or (= g 2) (= g 6)))))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (and (= (mod n 2) 0) (and (>= g 2) (> (div n 2) g) (or (= (mod (div n 2) 2) 0) (= (mod g 2) 0)))) (not (or (= g 2) (= g 6)))))
(assert (not (and (>= g 2) (> n g) (or (= (mod n 2) 0) (= (mod g 2) 0)))))
(check-sat)
