import OneFactor.Latin.Cyclic
import OneFactor.Latin.Tables

/-!
# Wilson's construction, and all orders but 2 and 6

Let `t` be prime to 6, and `u ≤ t`. Replace each symbol modulo `t` by three, and add `u` new ones. A
line of slope `c ≥ u` becomes a cover of order 3. A line of slope `c < u` becomes one of order 4,
whose fourth symbol is the new symbol `c`. With a cover of the new symbols, that is a cover of order
`3t + u`.
-/

namespace OneFactor

open List

variable {n t u c d i j a b : Nat} {r : List Nat}

/-- What the row `r` of a small table makes of the line `i ↦ d + i * c`. -/
def wilsonRow (t c d : Nat) (r : List Nat) (i : Nat) : Nat :=
  if r.getD i 0 = 3 then 3 * t + c else 3 * ((d + i * c) % t) + r.getD i 0

/-- The rows that come from the lines. -/
def wilsonRows (t u : Nat) : List (Nat → Nat) :=
  (product (grid u t) table4).map (fun p => wilsonRow t p.1.1 p.1.2 p.2) ++
    (product (grid (t - u) t) table3).map fun p => wilsonRow t (u + p.1.1) p.1.2 p.2

theorem length_wilsonRows (hle : u ≤ t) :
    (wilsonRows t u).length + u * u = (3 * t + u) * (3 * t + u) := by
  obtain ⟨v, rfl⟩ := Nat.exists_eq_add_of_le hle
  simp only [wilsonRows, length_append, length_map, length_product, length_grid,
    Nat.add_sub_cancel_left, show table3.length = 9 from rfl, show table4.length = 15 from rfl]
  grind

theorem wilsonRow_of_old (hline : (d + i * c) % t = a / 3) (hr : r.getD i 0 = a % 3) :
    wilsonRow t c d r i = a := by
  rw [wilsonRow, hline, hr, if_neg (by omega), Nat.div_add_mod]

theorem wilsonRow_of_new (ha : 3 * t ≤ a) (hr : r.getD i 0 = 3) :
    wilsonRow t (a - 3 * t) d r i = a := by
  rw [wilsonRow, if_pos hr, Nat.add_sub_cancel' ha]

/-- Each line shows the small symbols `x` and `y` in the columns `i` and `j`. One of the two may be
3, if the slope is below `u`. -/
theorem exists_wilsonRow_mem {x y : Nat} (hj : j < 4) (hij : i < j) (hc : c < t) (hd : d < t)
    (hxy : x < 3 ∧ y < 3 ∨ c < u ∧ x < 4 ∧ y < 4 ∧ x + y < 6) :
    ∃ r, wilsonRow t c d r ∈ wilsonRows t u ∧ r.getD i 0 = x ∧ r.getD j 0 = y := by
  by_cases hcu : c < u
  · obtain ⟨r, hr, h⟩ := exists_mem_table4 j hj i hij (x, y) (by simp; omega)
    exact ⟨r, mem_append_left _ (mem_map.2 ⟨((c, d), r), by simp [hcu, hd, hr], rfl⟩), h⟩
  · obtain ⟨r, hr, h⟩ := exists_mem_table3 j hj i hij (x, y) (by simp; omega)
    obtain ⟨c, rfl⟩ := Nat.exists_eq_add_of_le (Nat.le_of_not_lt hcu)
    exact ⟨r, mem_append_right _ (mem_map.2 ⟨((c, d), r), by simp [hd, hr]; omega, rfl⟩), h⟩

/-- The lines show all pairs but those of two new symbols. -/
theorem exists_mem_wilsonRows (hodd : t % 2 = 1) (hthree : t % 3 ≠ 0) (hle : u ≤ t) (hj : j < 4)
    (hij : i < j) (ha : a < 3 * t + u) (hb : b < 3 * t + u) (hold : a < 3 * t ∨ b < 3 * t) :
    ∃ row ∈ wilsonRows t u, row i = a ∧ row j = b := by
  obtain ⟨ha', hb'⟩ | ⟨ha', hb'⟩ | ⟨ha', hb'⟩ :
    a < 3 * t ∧ b < 3 * t ∨ a < 3 * t ∧ 3 * t ≤ b ∨ 3 * t ≤ a ∧ b < 3 * t := by omega
  · obtain ⟨c, hc, d, hd, hi, hj'⟩ := exists_line hij (coprime_of_le_three hodd (by omega))
      (Nat.div_lt_of_lt_mul ha') (Nat.div_lt_of_lt_mul hb')
    obtain ⟨r, hr, hx, hy⟩ :=
      exists_wilsonRow_mem (u := u) (x := a % 3) (y := b % 3) hj hij hc hd (by omega)
    exact ⟨_, hr, wilsonRow_of_old hi hx, wilsonRow_of_old hj' hy⟩
  · obtain ⟨d, hd, hline⟩ := exists_add_mod_eq (i * (b - 3 * t)) (Nat.div_lt_of_lt_mul ha')
    obtain ⟨r, hr, hx, hy⟩ := exists_wilsonRow_mem (u := u) (c := b - 3 * t) (x := a % 3) (y := 3)
      hj hij (by omega) hd (by omega)
    exact ⟨_, hr, wilsonRow_of_old hline hx, wilsonRow_of_new hb' hy⟩
  · obtain ⟨d, hd, hline⟩ := exists_add_mod_eq (j * (a - 3 * t)) (Nat.div_lt_of_lt_mul hb')
    obtain ⟨r, hr, hx, hy⟩ := exists_wilsonRow_mem (u := u) (c := a - 3 * t) (x := 3) (y := b % 3)
      hj hij (by omega) hd (by omega)
    exact ⟨_, hr, wilsonRow_of_new ha' hx, wilsonRow_of_old hline hy⟩

/-- **Wilson's construction**. -/
theorem HasCover.three_mul_add (h : HasCover u) (hodd : t % 2 = 1) (hthree : t % 3 ≠ 0)
    (hle : u ≤ t) : HasCover (3 * t + u) := by
  obtain ⟨U, hU⟩ := h
  refine ⟨wilsonRows t u ++ U.map fun r i => 3 * t + r i, .of_lt ?_ fun j hj i hij a ha b hb => ?_⟩
  · rw [length_append, length_map, hU.length_eq, length_wilsonRows hle]
  by_cases hold : a < 3 * t ∨ b < 3 * t
  · obtain ⟨r, hr, h⟩ := exists_mem_wilsonRows hodd hthree hle hj hij ha hb hold
    exact ⟨r, mem_append_left _ hr, h⟩
  · obtain ⟨r, hr, hri, hrj⟩ :=
      hU.exists_row i (by omega) j hj (by omega) (a - 3 * t) (by omega) (b - 3 * t) (by omega)
    exact ⟨_, mem_append_right _ (mem_map_of_mem hr), by omega, by omega⟩

/-- With eight exceptions, an even number is `3t + u` for some `t ≥ u` that is prime to 6. -/
theorem exists_three_mul_add (hpos : 1 ≤ n) (heven : n % 2 = 0)
    (hn : n ∉ [2, 6, 8, 10, 12, 14, 30, 32]) :
    ∃ t, t % 2 = 1 ∧ t % 3 ≠ 0 ∧ 3 * t ≤ n ∧ n ≤ 4 * t := by
  by_cases hsmall : n < 72
  · have hsearch : ∀ n ∈ (range' 2 35 2).filter (· ∉ [2, 6, 8, 10, 12, 14, 30, 32]),
        ∃ t ∈ [1, 5, 7, 11, 13, 17, 19], t % 2 = 1 ∧ t % 3 ≠ 0 ∧ 3 * t ≤ n ∧ n ≤ 4 * t := by
      decide +kernel
    have hmem : n ∈ range' 2 35 2 := mem_range'.2 ⟨n / 2 - 1, by omega⟩
    exact (hsearch n (mem_filter.2 ⟨hmem, decide_eq_true hn⟩)).imp fun _ => And.right
  · exact ⟨6 * ((n - 3) / 18) + 1, by omega⟩

/-- The theorem of Bose, Shrikhande and Parker. -/
theorem hasCover (hpos : 1 ≤ n) (htwo : n ≠ 2) (hsix : n ≠ 6) : HasCover n := by
  obtain heven | hodd := Nat.mod_two_eq_zero_or_one n
  case inr => exact hasCover_of_odd hodd
  by_cases hn : n ∈ [2, 6, 8, 10, 12, 14, 30, 32]
  · simp only [mem_cons, htwo, hsix, not_mem_nil, false_or, or_false] at hn
    obtain rfl | rfl | rfl | rfl | rfl | rfl := hn
    · exact hasCover_eight
    · exact hasCover_ten
    · exact hasCover_four.mul (hasCover_of_odd (t := 3) rfl)
    · exact hasCover_fourteen
    · exact hasCover_ten.mul (hasCover_of_odd (t := 3) rfl)
    · exact hasCover_four.mul hasCover_eight
  · obtain ⟨t, hodd, hthree, hlow, hhigh⟩ := exists_three_mul_add hpos heven hn
    rw [← Nat.add_sub_cancel' hlow]
    exact (hasCover_of_odd (by omega)).three_mul_add hodd hthree (by omega)

end OneFactor
