; lemma-4.5 formulas-cover
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (= (mod n 2) 0) (and (>= g 2) (> (div n 2) g) (or (= (mod (div n 2) 2) 0) (= (mod g 2) 0)))))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (= (mod n 2) 0) (and (>= g 2) (> (div n 2) g) (or (= (mod (div n 2) 2) 0) (= (mod g 2) 0)))))
(assert (not (or (not (or (= g 2) (= g 6))) (or (= g 2) (= g 6)))))
(check-sat)
