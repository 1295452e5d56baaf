import OneFactor.Latin.Cover

/-!
# Cyclic squares

Modulo `t`, the line `i ↦ d + i * c` can be made to take any two values at `i` and `j`, if `j - i`
is invertible. For odd `t` that gives three columns, and the slope `c` is a fourth.
-/

namespace OneFactor

open List

variable {t i j a b k : Nat}

theorem exists_add_mod_eq (x : Nat) (ha : a < t) : ∃ d < t, (d + x) % t = a := by
  have hlt := Nat.mod_lt x (show 0 < t by omega)
  have hdiv := Nat.div_add_mod x t
  refine ⟨(a + t - x % t) % t, Nat.mod_lt _ (by omega), ?_⟩
  rw [Nat.mod_add_mod, show a + t - x % t + x = a + t + t * (x / t) by omega]
  simp [Nat.mod_eq_of_lt ha]

/-- Multiplication by a number prime to `t` is one-to-one modulo `t`, and so it is onto. -/
theorem exists_mul_mod_eq (hk : Nat.Coprime t k) (ha : a < t) : ∃ c < t, k * c % t = a := by
  have hle {c d} (hc : c < t) (heq : k * c % t = k * d % t) : c ≤ d := by
    have hdvd := Nat.dvd_of_mod_eq_zero (Nat.sub_mod_eq_zero_of_mod_eq heq)
    rw [← Nat.mul_sub] at hdvd
    exact Nat.le_of_sub_eq_zero (Nat.eq_zero_of_dvd_of_lt (hk.dvd_of_dvd_mul_left hdvd) (by omega))
  simpa only [mem_range] using exists_rel_of_length_le (k * · % t = ·) (m := range t) nodup_range
    (fun c _ => ⟨_, mem_range.2 (Nat.mod_lt _ (by omega)), rfl⟩)
    (fun c hc d hd _ _ hcb hdb => Nat.le_antisymm (hle (mem_range.1 hc) (hcb.trans hdb.symm))
      (hle (mem_range.1 hd) (hdb.trans hcb.symm)))
    (Nat.le_refl _) a (mem_range.2 ha)

/-- There is a line through two given points. -/
theorem exists_line (hij : i < j) (hcoprime : Nat.Coprime t (j - i)) (ha : a < t) (hb : b < t) :
    ∃ c < t, ∃ d < t, (d + i * c) % t = a ∧ (d + j * c) % t = b := by
  obtain ⟨rise, hrise, hsum⟩ := exists_add_mod_eq a hb
  obtain ⟨c, hc, hslope⟩ := exists_mul_mod_eq hcoprime hrise
  obtain ⟨d, hd, hstart⟩ := exists_add_mod_eq (i * c) ha
  refine ⟨c, hc, d, hd, hstart, ?_⟩
  rw [← Nat.add_sub_cancel' (Nat.le_of_lt hij), Nat.add_mul, ← Nat.add_assoc, Nat.add_mod, hstart,
    hslope, Nat.add_comm, hsum]

theorem coprime_of_le_three (hodd : t % 2 = 1) (hk : k = 1 ∨ k = 2 ∨ k = 3 ∧ t % 3 ≠ 0) :
    Nat.Coprime t k := by
  rw [Nat.Coprime, Nat.gcd_comm, Nat.gcd_rec]
  obtain rfl | rfl | ⟨rfl, hthree⟩ := hk
  · exact Nat.gcd_one_right _
  · simp [hodd]
  · obtain hmod | hmod : t % 3 = 1 ∨ t % 3 = 2 := by omega
    all_goals simp [hmod]

/-- Each odd order has a cover. -/
theorem hasCover_of_odd (hodd : t % 2 = 1) : HasCover t := by
  refine ⟨(grid t t).map fun p i => if i = 3 then p.1 else (p.2 + i * p.1) % t,
    .of_lt (by simp) fun j hj i hij a ha b hb => ?_⟩
  have ⟨c, hc, d, hd, hfirst, hsecond⟩ :
      ∃ c < t, ∃ d < t, (d + i * c) % t = a ∧ (if j = 3 then c else (d + j * c) % t) = b := by
    by_cases hslope : j = 3 <;> simp only [hslope, if_true, if_false]
    · exact ⟨b, hb, by simpa using exists_add_mod_eq _ ha⟩
    · exact exists_line hij (coprime_of_le_three hodd (by omega)) ha hb
  exact ⟨_, mem_map_of_mem (a := (c, d)) (mem_grid.2 ⟨hc, hd⟩),
    (if_neg (by omega)).trans hfirst, hsecond⟩

end OneFactor
