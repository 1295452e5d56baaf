; existence more-parts
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= n 2) (>= g 2) (<= (* g n) (* n (- n 1)))))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= n 2) (>= g 2) (<= (* g n) (* n (- n 1)))))
(assert (not (> n g)))
(check-sat)
