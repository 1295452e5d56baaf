import OneFactor.Counting.Pigeonhole
import OneFactor.Counting.Products
import OneFactor.Defs

/-!
# Orthogonal Latin squares as covers

A pair of orthogonal Latin squares of order `n` is a list of `n * n` rows with four columns, any two
of which show each pair of symbols once. A construction need only show each pair *at least* once:
counting does the rest, and is done here once for all.
-/

namespace OneFactor

open List

variable {m n i j : Nat} {rows : List (Nat → Nat)} {r s : Nat → Nat}

/-- There are `n * n` rows, and any two of the first four columns show all pairs below `n`. -/
structure IsCover (n : Nat) (rows : List (Nat → Nat)) : Prop where
  length_eq : rows.length = n * n
  exists_row : ∀ i < 4, ∀ j < 4, i ≠ j → ∀ a < n, ∀ b < n, ∃ r ∈ rows, r i = a ∧ r j = b

/-- There is a cover of order `n`. -/
def HasCover (n : Nat) : Prop := ∃ rows, IsCover n rows

/-- It is enough to look at the columns `i < j`. -/
theorem IsCover.of_lt (hlen : rows.length = n * n)
    (h : ∀ j < 4, ∀ i < j, ∀ a < n, ∀ b < n, ∃ r ∈ rows, r i = a ∧ r j = b) : IsCover n rows := by
  refine ⟨hlen, fun i hi j hj hne a ha b hb => ?_⟩
  obtain hij | hji := Nat.lt_or_gt_of_ne hne
  · exact h j hj i hij a ha b hb
  · simpa only [and_comm (b := _ = b)] using h i hi j hji b hb a ha

/-- The direct product. -/
theorem HasCover.mul : HasCover m → HasCover n → HasCover (m * n) := by
  rintro ⟨A, hA⟩ ⟨B, hB⟩
  refine ⟨(product A B).map fun p i => m * p.2 i + p.1 i, ?_, fun i hi j hj hne a ha b hb => ?_⟩
  · rw [length_map, length_product, hA.length_eq, hB.length_eq]
    ac_rfl
  have hm : 0 < m := Nat.pos_of_ne_zero (by rintro rfl; omega)
  obtain ⟨r, hr, hri, hrj⟩ := hA.exists_row i hi j hj hne _ (Nat.mod_lt a hm) _ (Nat.mod_lt b hm)
  obtain ⟨s, hs, hsi, hsj⟩ :=
    hB.exists_row i hi j hj hne _ (Nat.div_lt_of_lt_mul ha) _ (Nat.div_lt_of_lt_mul hb)
  exact ⟨_, mem_map_of_mem (a := (r, s)) (mem_product.2 ⟨hr, hs⟩),
    by simp [hri, hrj, hsi, hsj, Nat.div_add_mod]⟩

namespace IsCover

/-- No row can be spared: any set of rows that shows all pairs in two columns has them all. -/
theorem forall_mem (h : IsCover n rows) (i j : Nat) {Q : (Nat → Nat) → Prop}
    (hQ : ∀ a < n, ∀ b < n, ∃ r ∈ rows, Q r ∧ r i = a ∧ r j = b) : ∀ r ∈ rows, Q r := by
  intro r hr
  obtain ⟨_, _, hr, _⟩ := exists_rel_of_length_le (fun p r => Q r ∧ r i = p.1 ∧ r j = p.2)
    nodup_grid (fun p hp => hQ _ (mem_grid.1 hp).1 _ (mem_grid.1 hp).2)
    (fun _ _ _ _ _ _ hp hq => by ext <;> omega) (by simp [h.length_eq]) r hr
  exact hr

theorem lt (h : IsCover n rows) (hr : r ∈ rows) (hi : i < 4) : r i < n := by
  refine h.forall_mem i ((i + 1) % 4) (Q := (· i < n)) (fun a ha b hb => ?_) r hr
  obtain ⟨r, hr, rfl, hrj⟩ := h.exists_row i hi ((i + 1) % 4) (by omega) (by omega) a ha b hb
  exact ⟨r, hr, ha, rfl, hrj⟩

/-- Two columns determine the row. -/
theorem ext (h : IsCover n rows) (hi : i < 4) (hj : j < 4) (hne : i ≠ j) (hr : r ∈ rows)
    (hs : s ∈ rows) (hri : r i = s i) (hrj : r j = s j) : r = s := by
  refine Classical.byContradiction fun hrs => h.forall_mem i j (Q := (· ≠ s)) ?_ s hs rfl
  intro a ha b hb
  obtain ⟨x, hx, rfl, rfl⟩ := h.exists_row i hi j hj hne a ha b hb
  by_cases hxs : x = s
  · exact ⟨r, hr, hrs, hxs ▸ hri, hxs ▸ hrj⟩
  · exact ⟨x, hx, hxs, rfl, rfl⟩

/-- Read columns 0 and 1 as a cell; then any other column `k` is a Latin square. -/
theorem exists_isLatin (h : IsCover n rows) {k : Nat} (hk : 2 ≤ k ∧ k < 4) :
    ∃ L : Fin n → Fin n → Fin n, IsLatin L ∧
      ∀ r ∈ rows, ∀ x y : Fin n, r 0 = x → r 1 = y → L x y = r k := by
  obtain ⟨row, hrow⟩ := Classical.axiomOfChoice fun p : Fin n × Fin n =>
    h.exists_row 0 (by omega) 1 (by omega) (by omega) _ p.1.2 _ p.2.2
  have hcell {p q} l (hl : l < 2) (hsame : row p k = row q k) (hline : row p l = row q l) :
      p = q := by
    have heq := h.ext hk.2 (by omega) (by omega) (hrow p).1 (hrow q).1 hsame hline
    have hp := heq ▸ (hrow p).2
    have hq := (hrow q).2
    ext <;> omega
  refine ⟨fun x y => ⟨row (x, y) k, h.lt (hrow _).1 hk.2⟩,
    fun x y z => ⟨fun heq => ?_, fun heq => ?_⟩, fun r hr x y hx hy => ?_⟩
  · exact congrArg (·.2) (hcell 0 (by omega) (Fin.mk.inj heq) (by rw [(hrow _).2.1, (hrow _).2.1]))
  · exact congrArg (·.1) (hcell 1 (by omega) (Fin.mk.inj heq) (by rw [(hrow _).2.2, (hrow _).2.2]))
  · obtain ⟨hmem, hfirst, hsecond⟩ := hrow (x, y)
    exact congrFun (h.ext (by omega) (by omega) (by omega) hmem hr (hfirst.trans hx.symm)
      (hsecond.trans hy.symm)) k

end IsCover

/-- Columns 2 and 3 of a cover are orthogonal Latin squares. -/
theorem HasCover.exists_orthogonal (h : HasCover n) : ∃ L M : Fin n → Fin n → Fin n,
    IsLatin L ∧ IsLatin M ∧ ∀ a b, ∃ i j, L i j = a ∧ M i j = b := by
  obtain ⟨rows, h⟩ := h
  obtain ⟨L, hL, hLrow⟩ := h.exists_isLatin (k := 2) (by omega)
  obtain ⟨M, hM, hMrow⟩ := h.exists_isLatin (k := 3) (by omega)
  refine ⟨L, M, hL, hM, fun a b => ?_⟩
  obtain ⟨r, hr, ha, hb⟩ := h.exists_row 2 (by omega) 3 (by omega) (by omega) _ a.2 _ b.2
  exact ⟨⟨r 0, h.lt hr (by omega)⟩, ⟨r 1, h.lt hr (by omega)⟩,
    Fin.ext ((hLrow r hr _ _ rfl rfl).trans ha), Fin.ext ((hMrow r hr _ _ rfl rfl).trans hb)⟩

end OneFactor
