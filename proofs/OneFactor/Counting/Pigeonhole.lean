/-!
# The pigeonhole principle

Lists without repeats stand in for finite sets. This file compares their lengths by injections and
bijections. An injection is given as a relation, which spares its user the choice of a function.
-/

namespace OneFactor

open List

variable {α β : Type} {l : List α} {m : List β}

theorem nodup_filter (p : α → Bool) (h : l.Nodup) : (l.filter p).Nodup :=
  Pairwise.filter _ h

/-- A symmetric relation holds pairwise exactly when it holds of any two distinct members. -/
theorem pairwise_iff_forall_ne {R : α → α → Prop} (hl : l.Nodup) (hsymm : ∀ a b, R a b → R b a) :
    l.Pairwise R ↔ ∀ a ∈ l, ∀ b ∈ l, a ≠ b → R a b := by
  induction l with
  | nil => simp
  | cons a l ih =>
    rw [nodup_cons] at hl
    rw [pairwise_cons, ih hl.2]
    grind

/-- **Pigeonhole principle**: if each member of `l` has a partner in `m`, and no two have the same,
then `l` is no longer than `m`. -/
theorem length_le_of_rel (R : α → β → Prop) (hl : l.Nodup) (htotal : ∀ a ∈ l, ∃ b ∈ m, R a b)
    (hinj : ∀ a ∈ l, ∀ a' ∈ l, ∀ b ∈ m, R a b → R a' b → a = a') : l.length ≤ m.length := by
  classical
  induction l generalizing m with
  | nil => simp
  | cons a l ih =>
    obtain ⟨b, hb, hab⟩ := htotal a mem_cons_self
    have hrest : l.length ≤ (m.erase b).length := by
      refine ih (nodup_cons.1 hl).2 (fun a' ha' => ?_) fun a ha a' ha' b hb =>
        hinj a (.tail _ ha) a' (.tail _ ha') b (mem_of_mem_erase hb)
      obtain ⟨b', hb', h⟩ := htotal a' (.tail _ ha')
      exact ⟨b', (mem_erase_of_ne (by grind)).2 hb', h⟩
    have hpos := length_pos_of_mem hb
    rw [length_erase_of_mem hb] at hrest
    rw [length_cons]
    omega

/-- An injection into a list that is no longer is onto. -/
theorem exists_rel_of_length_le (R : α → β → Prop) (hl : l.Nodup)
    (htotal : ∀ a ∈ l, ∃ b ∈ m, R a b)
    (hinj : ∀ a ∈ l, ∀ a' ∈ l, ∀ b ∈ m, R a b → R a' b → a = a') (hlen : m.length ≤ l.length) :
    ∀ b ∈ m, ∃ a ∈ l, R a b := by
  classical
  refine fun b hb => Classical.byContradiction fun hmissed => ?_
  have hle : l.length ≤ (m.erase b).length := by
    refine length_le_of_rel R hl (fun a ha => ?_) fun a ha a' ha' b hb =>
      hinj a ha a' ha' b (mem_of_mem_erase hb)
    obtain ⟨b', hb', h⟩ := htotal a ha
    exact ⟨b', (mem_erase_of_ne (by grind)).2 hb', h⟩
  have hpos := length_pos_of_mem hb
  rw [length_erase_of_mem hb] at hle
  omega

/-- Lists in bijection have the same length. -/
theorem length_eq_of_bijOn (f : α → β) (hl : l.Nodup) (hm : m.Nodup) (hmaps : ∀ a ∈ l, f a ∈ m)
    (hinj : ∀ a ∈ l, ∀ a' ∈ l, f a = f a' → a = a') (hsurj : ∀ b ∈ m, ∃ a ∈ l, f a = b) :
    l.length = m.length :=
  Nat.le_antisymm (length_le_of_rel (f · = ·) hl (by grind) (by grind))
    (length_le_of_rel (fun b a => f a = b) hm hsurj (by grind))

theorem length_le_one_of_forall_eq (hl : l.Nodup) (h : ∀ a ∈ l, ∀ b ∈ l, a = b) : l.length ≤ 1 :=
  length_le_of_rel (fun _ _ => True) (m := [()]) hl (by simp) fun a ha b hb _ _ _ _ => h a ha b hb

theorem countP_eq_one {p : α → Bool} (hl : l.Nodup) (hexists : ∃ a ∈ l, p a)
    (hunique : ∀ a ∈ l, ∀ a' ∈ l, p a → p a' → a = a') : l.countP p = 1 := by
  refine Nat.le_antisymm ?_ (countP_pos_iff.2 hexists)
  rw [countP_eq_length_filter]
  exact length_le_one_of_forall_eq (nodup_filter _ hl) (by grind)

theorem countP_le_one_iff {p : α → Bool} :
    l.countP p ≤ 1 ↔ l.Pairwise fun a b => p a → ¬ p b := by
  induction l with
  | nil => simp
  | cons a l ih =>
    have hzero := countP_eq_zero (l := l) (p := p)
    rw [pairwise_cons, ← ih, countP_cons]
    grind

/-- The members of a list can be numbered from 0. -/
theorem exists_numbering (l : List α) :
    ∃ r : α → Nat, ∀ a ∈ l, r a < l.length ∧ ∀ b ∈ l, r a = r b → a = b := by
  classical
  refine ⟨l.idxOf, fun a ha => ⟨idxOf_lt_length_of_mem ha, fun b hb h => ?_⟩⟩
  rw [← getElem_idxOf (idxOf_lt_length_of_mem ha), ← getElem_idxOf (idxOf_lt_length_of_mem hb)]
  simp only [h]

end OneFactor
