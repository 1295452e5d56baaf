; detachment odd-gn-best
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= g 2) (> n g) (= (mod n 2) 1) (= (mod g 2) 1)))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (>= g 2) (> n g) (= (mod n 2) 1) (= (mod g 2) 1)))
(assert (not (and (>= (* g (- n 1)) 1) (<= (* g (- n 1)) (- (* g n) 2)))))
(check-sat)
