import OneFactor.Codes.Words
import OneFactor.Formulas.Language

/-! # Edges and their words -/

namespace OneFactor.Formulas

open List

variable {n g : Int} {d : Nat} {e e' : Edge}

def Edge.Valid (n g : Int) (e : Edge) : Prop := In e.x n ∧ In e.a g ∧ In e.y n ∧ In e.b g ∧ e.x ≠ e.y

def Edge.Same (e e' : Edge) : Prop :=
  e.x = e'.x ∧ e.a = e'.a ∧ e.y = e'.y ∧ e.b = e'.b ∨ e.x = e'.y ∧ e.a = e'.b ∧ e.y = e'.x ∧ e.b = e'.a

/-- The words are closer than the distance. -/
def Edge.Near (e e' : Edge) : Nat → Prop
  | 2 => e.x = e'.x ∧ e.y = e'.y ∧ e.a = e'.a ∨ e.x = e'.x ∧ e.y = e'.y ∧ e.b = e'.b ∨
      e.x = e'.y ∧ e.y = e'.x ∧ e.a = e'.b ∨ e.x = e'.y ∧ e.y = e'.x ∧ e.b = e'.a
  | 3 => e.x = e'.x ∧ e.y = e'.y ∨ e.x = e'.y ∧ e.y = e'.x ∨ e.x = e'.x ∧ e.a = e'.a ∨
      e.x = e'.y ∧ e.a = e'.b ∨ e.y = e'.x ∧ e.b = e'.a ∨ e.y = e'.y ∧ e.b = e'.b
  | 4 => e.x = e'.x ∨ e.x = e'.y ∨ e.y = e'.x ∨ e.y = e'.y
  | _ => True

theorem Edge.Same.symm (h : e.Same e') : e'.Same e := by
  unfold Same at *; omega

theorem Edge.Near.symm (h : e.Near e' d) : e'.Near e d := by
  unfold Near at *; split <;> grind

theorem Edge.Valid.entry (h : e.Valid n g) (i : Nat) :
    (entry (e.word n) i : Int) = if (i : Int) + 1 = e.x then e.a else if (i : Int) + 1 = e.y then e.b else 0 := by
  obtain ⟨⟨_, _⟩, ⟨_, _⟩, ⟨_, _⟩, ⟨_, _⟩, _⟩ := h
  by_cases hi : i < n.toNat <;> simp [OneFactor.entry, Edge.word, edge, interval, hi] <;> grind

theorem Edge.Valid.countP (h : e.Valid n g) (p : Nat → Prop) [DecidablePred p] :
    (range n.toNat).countP (fun i => OneFactor.entry (e.word n) i ≠ 0 ∧ p i) =
      [(e.x - 1).toNat, (e.y - 1).toNat].countP (p ·) := by
  have hentry := h.entry
  obtain ⟨⟨_, _⟩, ⟨_, _⟩, ⟨_, _⟩, ⟨_, _⟩, _⟩ := h
  simp only [countP_eq_length_filter]
  refine ((perm_ext_iff_of_nodup (nodup_filter _ nodup_range) (nodup_filter _ (by simp; omega))).2 ?_).length_eq
  intro i
  have := hentry i
  simp only [mem_filter, mem_range, decide_eq_true_eq, mem_cons, not_mem_nil, or_false, ← and_assoc]
  refine and_congr_left' ?_
  clear hentry
  grind

theorem Edge.Valid.isWord (h : e.Valid n g) : IsWord n.toNat g.toNat 2 (e.word n) := by
  have hlen : (e.word n).length = n.toNat := by simp [Edge.word, edge, interval]
  refine ⟨hlen, forall_mem_map.2 (by unfold Valid at h; grind), ?_⟩
  rw [eq_map_entry hlen, weight, countP_map]
  simpa [Function.comp_def] using h.countP fun _ => True

theorem Edge.Valid.distance (h : e.Valid n g) (h' : e'.Valid n g) :
    distance (e.word n) (e'.word n) +
      (if e.x = e'.x ∨ e.x = e'.y then 1 else 0) + (if e.y = e'.x ∨ e.y = e'.y then 1 else 0) +
      (if e.x = e'.x ∧ e.a = e'.a ∨ e.x = e'.y ∧ e.a = e'.b then 1 else 0) +
      (if e.y = e'.x ∧ e.b = e'.a ∨ e.y = e'.y ∧ e.b = e'.b then 1 else 0) = 4 := by
  have hsum := h.isWord.distance_add h'.isWord
  rw [h.countP, h.countP] at hsum
  have at_ (z c : Int) (hz : z = e.x ∧ c = e.a ∨ z = e.y ∧ c = e.b) :
      (OneFactor.entry (e'.word n) (z - 1).toNat ≠ 0 ↔ z = e'.x ∨ z = e'.y) ∧
      (OneFactor.entry (e.word n) (z - 1).toNat = OneFactor.entry (e'.word n) (z - 1).toNat ↔
        z = e'.x ∧ c = e'.a ∨ z = e'.y ∧ c = e'.b) := by
    have h₁ := h.entry (z - 1).toNat
    have h₂ := h'.entry (z - 1).toNat
    unfold Valid In at h h'
    rw [show ((z - 1).toNat : Int) + 1 = z by omega] at h₁ h₂
    clear hsum
    grind (splits := 20)
  simp only [countP_cons, countP_nil, decide_eq_true_eq, at_ e.x e.a (by simp), at_ e.y e.b (by simp)] at hsum
  omega

theorem Edge.Valid.word_eq_iff (h : e.Valid n g) (h' : e'.Valid n g) : e.word n = e'.word n ↔ e.Same e' := by
  have hzero : e.word n = e'.word n ↔ OneFactor.distance (e.word n) (e'.word n) = 0 :=
    ⟨(· ▸ distance_self _), eq_of_distance_eq_zero (h.isWord.1.trans h'.isWord.1.symm)⟩
  have hd := h.distance h'
  have := h.2.2.2.2
  rw [hzero, Same]
  clear hzero h h'
  grind (splits := 30)

theorem Edge.Valid.near_iff (h : e.Valid n g) (h' : e'.Valid n g) (hd : d = 2 ∨ d = 3 ∨ d = 4) :
    e.Near e' d ↔ OneFactor.distance (e.word n) (e'.word n) < d := by
  have hsum := h.distance h'
  have := h.2.2.2.2
  have := h'.2.2.2.2
  clear h h'
  obtain rfl | rfl | rfl := hd <;> simp only [Near] <;> grind (splits := 30)

end OneFactor.Formulas
