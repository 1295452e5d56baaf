; lemma-1.2 minimum-long
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (and (>= n 2) (>= g 2)) (> n g)))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (and (>= n 2) (>= g 2)) (> n g)))
(assert (not (<= (div (* g n) 2) (div (* n (- n 1)) 2))))
(check-sat)
