import OneFactor.Words
import OneFactor.Lift
/-! From labelled frames to lists of words. -/
namespace OneFactor
open List
variable {ι : Type} {n g : Nat} {I : List ι} {F : ι → Nat → Nat → Bool}

theorem word_inj {x a y b x' a' y' b'} (h : x < y) (hy : y < n) (h' : x' < y') (hy' : y' < n)
    (e : word n x a y b = word n x' a' y' b') : x = x' ∧ y = y' ∧ a = a' ∧ b = b' := by
  have s i := congrArg (sym · i) e
  simp only [sym_word (Nat.lt_trans h hy) hy, sym_word (Nat.lt_trans h' hy') hy'] at s
  have := s x; have := s y; clear s e; grind

theorem realize (h : Frames n g I F) : ∃ code : ι → List Word, IsPartition n g (I.map code) ∧
    ∀ c ∈ I, IsCode n g 3 2 (code c) ∧ ∀ x < n, deg (code c) x = ((range n).filter (F c x)).length := by
  obtain ⟨lab, H⟩ := lift h
  let pairs c := (grid n n).filter fun p => p.1 < p.2 ∧ F c p.1 p.2
  have mp {c x y} : (x, y) ∈ pairs c ↔ x < y ∧ y < n ∧ F c x y := by grind
  have np c : (pairs c).Nodup := nodup_filter _ nodup_grid
  clear_value pairs
  let code c := (pairs c).map fun p => word n p.1 (lab c p.1 p.2) p.2 (lab c p.2 p.1)
  have mem {c u} : u ∈ code c ↔ ∃ x y, x < y ∧ y < n ∧ F c x y ∧ u = word n x (lab c x y) y (lab c y x) := by
    simp only [code, mem_map, Prod.exists, mp, and_assoc, eq_comm (b := u)]
  have nd c : (code c).Nodup := by
    refine pairwise_map.2 ((np c).imp_of_mem fun {p q} hp hq ne e => ?_)
    have ⟨a, b, _⟩ := mp.1 hp; have ⟨a', b', _⟩ := mp.1 hq
    have := word_inj a b a' b' e
    exact ne (Prod.ext this.1 this.2.1)
  have sy {c} (hc : c ∈ I) {x y} (f : F c x y) := (h.simple c hc x y f).2.2.2
  have wd c (hc : c ∈ I) u (hu : u ∈ code c) : IsWord n g 2 u := by
    obtain ⟨x, y, a, b, f, e⟩ := mem.1 hu
    exact isWord_iff.2 ⟨_, _, _, _, a, b, H.lt c hc x y f, H.lt c hc y x (sy hc f), e⟩
  refine ⟨code, ⟨?_, fun u => ⟨?_, fun w => ?_⟩⟩, fun c hc => ⟨isCode_iff.2 ⟨nd c, wd c hc, ?_⟩, fun x hx => ?_⟩⟩
  · refine pairwise_flatten.2 ⟨forall_mem_map.2 fun c _ => nd c, pairwise_map.2 (h.nodup.imp_of_mem ?_)⟩
    rintro c d hc hd ne u hu _ hv rfl
    obtain ⟨x, y, a, b, f, rfl⟩ := mem.1 hu
    obtain ⟨x', y', a', b', f', e⟩ := mem.1 hv
    obtain ⟨rfl, rfl, e, e'⟩ := word_inj a b a' b' e
    exact ne (H.pair c hc d hd x y f f' e e')
  · rw [← flatMap_def, mem_flatMap]; exact fun ⟨c, hc, hu⟩ => wd c hc u hu
  · obtain ⟨x, a, y, b, lt, hy, ha, hb, rfl⟩ := isWord_iff.1 w
    obtain ⟨c, hc, f, rfl, rfl⟩ := H.onto h (x := x) (by omega) hy (by omega) ha hb
    exact mem_flatten.2 ⟨_, mem_map_of_mem hc, mem.2 ⟨x, y, lt, hy, f, rfl⟩⟩
  · intro u hu v hv ne
    obtain ⟨x, y, a, b, f, rfl⟩ := mem.1 hu
    obtain ⟨x', y', a', b', f', rfl⟩ := mem.1 hv
    have ne : ¬ (x = x' ∧ y = y') := by rintro ⟨rfl, rfl⟩; exact ne rfl
    have := sy hc f; have := sy hc f'; have := H.part c hc
    simp only [Far, sym_word (Nat.lt_trans a b) b, sym_word (Nat.lt_trans a' b') b']
    clear hu hv wd sy nd mem code np mp
    constructor <;> grind
  · rw [deg, countP_map, countP_eq_length_filter]
    have m {i j} : (i, j) ∈ (pairs c).filter ((fun u => decide (sym u x ≠ 0)) ∘ fun p =>
        word n p.1 (lab c p.1 p.2) p.2 (lab c p.2 p.1)) ↔ (i < j ∧ j < n ∧ F c i j) ∧ (i = x ∨ j = x) := by
      rw [mem_filter, mp]
      refine and_congr_right fun ⟨a, b, _⟩ => ?_
      simp [sym_word (Nat.lt_trans a b) b]; grind
    have sim := h.simple c hc
    refine length_bij (fun p => if p.1 = x then p.2 else p.1) (nodup_filter _ (np c)) (nodup_filter _ nodup_range) ?_ ?_ ?_
      <;> simp only [Prod.forall, Prod.exists, m] <;> clear m wd sy nd mem code np mp
    · grind
    · grind
    · exact fun y _ => if _ : x < y then ⟨x, y, by grind⟩ else ⟨y, x, by grind⟩

end OneFactor
