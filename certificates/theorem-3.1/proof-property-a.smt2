; theorem-3.1 property-a
; The hypothesis can be met: sat.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (= (mod n 2) 0) (and (>= n 2) (<= n g))))
(check-sat)
(reset)
; Is there a counterexample? unsat proves that there is none.
(set-logic QF_UFNIA)
(declare-fun prime_power (Int) Bool)
(declare-const n Int)
(declare-const g Int)
(assert (and (= (mod n 2) 0) (and (>= n 2) (<= n g))))
(assert (not (<= (ite (> n g) g (+ (- n 1) (mod n 2))) g)))
(check-sat)
