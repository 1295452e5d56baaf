import OneFactor.Existence
/-! The number of edges, and the bound on a code. -/
namespace OneFactor
open List
variable {n g : Nat} {C : List Word} {P : List (List Word)}

theorem choose_one (n) : choose n 1 = n := by induction n <;> simp_all [choose, Nat.add_comm]

theorem choose_two (n) : choose n 2 * 2 = n * (n - 1) := by
  induction n with
  | zero => rfl
  | succ n ih => simp only [choose, choose_one]; cases n <;> grind

theorem exists_pairs (n) : ∃ l : List (Nat × Nat), l.Nodup ∧ l.length = choose n 2 ∧ ∀ p, p ∈ l ↔ p.1 < p.2 ∧ p.2 < n := by
  induction n with
  | zero => exact ⟨[], by simp [choose]⟩
  | succ n ih =>
    obtain ⟨l, nd, len, m⟩ := ih
    exact ⟨prod (range n) [n] ++ l, nodup_append.2 ⟨nodup_prod nodup_range (by simp), nd, by grind⟩,
      by simp [choose, choose_one, len], by grind⟩

theorem IsPartition.total (h : IsPartition n g P) : (P.map length).sum = choose n 2 * (g * g) := by
  obtain ⟨l, nd, len, m⟩ := exists_pairs n
  rw [← length_flatten, ← len, ← length_grid g g, ← length_prod]
  refine (length_bij (fun p => word n p.1.1 p.2.1 p.1.2 p.2.2) (nodup_prod nd nodup_grid) h.1 ?_ ?_ ?_).symm
    <;> simp only [h.2, isWord_iff, mem_prod, m, mem_grid]
  · exact fun p ⟨⟨a, b⟩, c, d⟩ => ⟨_, _, _, _, a, b, c, d, rfl⟩
  · intro p ⟨⟨a, b⟩, _⟩ q ⟨⟨c, d⟩, _⟩ e
    have := word_inj a b c d e; ext <;> omega
  · exact fun _ ⟨x, a, y, b, h1, h2, h3, h4, e⟩ => ⟨((x, y), (a, b)), ⟨⟨h1, h2⟩, h3, h4⟩, e.symm⟩

theorem size_le (h : IsCode n g 3 2 C) : C.length * 2 ≤ g * n ∧ C.length ≤ choose n 2 := by
  have a := sum_le (l := range n) fun x _ => deg_le h x
  have b := sum_le (l := range n) fun x hx => deg_le_parts h (mem_range.1 hx)
  have := choose_two n
  rw [handshake h, length_range] at a b; grind

theorem size_regular (h : IsCode n g 3 2 C) {k} (r : ∀ x < n, deg C x = k) : C.length * 2 = n * k := by
  rw [← handshake h, sum_const (k := k) (by simpa using r), length_range]

theorem optimal_of (h : IsCode n g 3 2 C) (e : C.length = g * n / 2 ∨ C.length = choose n 2) : IsOptimal n g 3 2 C :=
  ⟨h, fun D d => by have := size_le d; omega⟩

theorem IsOptimal.size {d w m} (h : IsOptimal n g d w C) : MaxSize n g d w m → C.length = m :=
  fun ⟨D, d, e⟩ => e ▸ Nat.le_antisymm (d.2 C h.1) (h.2 D d.1)

theorem IsPartition.nonempty (h : IsPartition n g P) (hn : 2 ≤ n) (hg : 1 ≤ g) : ∃ C, C ∈ P :=
  (mem_flatten.1 ((h.2 _).2 (isWord_iff.2 ⟨0, 0, 1, 0, by omega, hn, hg, hg, rfl⟩))).imp fun _ => (·.1)

theorem odar (le : n ≤ g) : ∃ P, IsPartition n g P ∧ ∀ C ∈ P, IsCode n g 3 2 C ∧ C.length = choose n 2 := by
  obtain ⟨F, h, reg⟩ := windows (factors_whole n) (g := g) (s := 1) (t := g * g) (by omega) (by omega) (by omega)
  obtain ⟨code, part, ok⟩ := realize h
  refine ⟨_, part, forall_mem_map.2 fun c hc => ⟨(ok c hc).1, ?_⟩⟩
  have := size_regular (ok c hc).1 fun x hx => ((ok c hc).2 x hx).trans (reg c hc x hx)
  have := choose_two n; grind

theorem IsOF.size (h : IsOF n g P) (hC : C ∈ P) : C.length * 2 = g * n :=
  Nat.mul_comm n g ▸ size_regular (h.2 C hC).2 ((oneFactor_iff (h.2 C hC).2).1 (h.2 C hC).1)

end OneFactor
