import OneFactor.Formulas.Edges
import OneFactor.Formulas.Lists

/-! # What is shown of any two lines of edges -/

namespace OneFactor.Formulas

variable {d : Nat} {e e' : Edge}

/-- An edge, with the key of its class and its key within the class. -/
structure Item where
  (owner place : Key) (edge : Edge)

/-- What is asked of any two items. -/
def Good (d : Nat) (p q : Item) : Prop :=
  (p.edge.Same q.edge → p.owner.Same q.owner ∧ p.place.Same q.place) ∧
    (p.owner.Same q.owner → p.edge.Near q.edge d → p.place.Same q.place)

theorem Good.symm {p q : Item} (h : Good d p q) : Good d q p := by
  simp only [Good, Key.same_iff] at *
  exact ⟨fun s => (h.1 s.symm).imp .symm .symm, fun o near => (h.2 o.symm near.symm).symm⟩

section
variable {k p k' p' : Key} {x a y b x' a' y' b' : Int} {G : Prop}

theorem same_cases (h₁ : x = x' ∧ a = a' ∧ y = y' ∧ b = b' → G) (h₂ : x = y' ∧ a = b' ∧ y = x' ∧ b = a' → G) :
    Edge.Same ⟨x, a, y, b⟩ ⟨x', a', y', b'⟩ → G := (·.elim h₁ h₂)

theorem near2_cases (h₁ : x = x' ∧ y = y' ∧ a = a' → G) (h₂ : x = x' ∧ y = y' ∧ b = b' → G)
    (h₃ : x = y' ∧ y = x' ∧ a = b' → G) (h₄ : x = y' ∧ y = x' ∧ b = a' → G) :
    Edge.Near ⟨x, a, y, b⟩ ⟨x', a', y', b'⟩ 2 → G := Or.rec h₁ (Or.rec h₂ (Or.rec h₃ h₄))

theorem near3_cases (h₁ : x = x' ∧ y = y' → G) (h₂ : x = y' ∧ y = x' → G) (h₃ : x = x' ∧ a = a' → G)
    (h₄ : x = y' ∧ a = b' → G) (h₅ : y = x' ∧ b = a' → G) (h₆ : y = y' ∧ b = b' → G) :
    Edge.Near ⟨x, a, y, b⟩ ⟨x', a', y', b'⟩ 3 → G :=
  Or.rec h₁ (Or.rec h₂ (Or.rec h₃ (Or.rec h₄ (Or.rec h₅ h₆))))

theorem near4_cases (h₁ : x = x' → G) (h₂ : x = y' → G) (h₃ : y = x' → G) (h₄ : y = y' → G) :
    Edge.Near ⟨x, a, y, b⟩ ⟨x', a', y', b'⟩ 4 → G := Or.rec h₁ (Or.rec h₂ (Or.rec h₃ h₄))

/-- Lines of different families. -/
theorem Good.strangers (h : e.Same e' → False) (hk : k.Same k' → False) : Good d ⟨k, p, e⟩ ⟨k', p', e'⟩ :=
  ⟨fun s => (h s).elim, fun o => (hk o).elim⟩

/-- Different lines of one family. -/
theorem Good.siblings (h : e.Same e' → False) (hk : k.Same k' → e.Near e' d → False) :
    Good d ⟨k, p, e⟩ ⟨k', p', e'⟩ := ⟨fun s => (h s).elim, fun o near => (hk o near).elim⟩

/-- A line and itself. Within one class, the obligation on distance already excludes a repeat. -/
theorem Good.twins (K L : Prop) (h : e.Same e' → K) (hk : K → e.Near e' d → L)
    (eK : k.Same k' = K) (eL : p.Same p' = L) : Good d ⟨k, p, e⟩ ⟨k', p', e'⟩ := by
  subst eK eL
  refine ⟨fun s => ⟨h s, hk (h s) ?_⟩, hk⟩
  unfold Edge.Same at s; unfold Edge.Near; split <;> grind
end

/-- A line of edges, given by what it means for all its items to have a property. -/
abbrev Line := (Item → Prop) → Prop

def Has : List Line → Item → Prop
  | [], _ => False
  | s :: rest, p => (∀ Q, s Q → Q p) ∨ Has rest p

def Compatible (d : Nat) (s t : Line) : Prop := s fun p => t fun q => Good d p q

def Row (d : Nat) (s : Line) : List Line → Prop
  | [] => True
  | t :: rest => Compatible d s t ∧ Row d s rest

def Triangle (d : Nat) : List Line → Prop
  | [] => True
  | s :: rest => Row d s (s :: rest) ∧ Triangle d rest

theorem Row.good {s : Line} {p q : Item} (hp : ∀ Q, s Q → Q p) :
    ∀ {lines}, Row d s lines → Has lines q → Good d p q
  | _ :: _, h, .inl hq => hq _ (hp _ h.1)
  | _ :: _, h, .inr hq => Row.good hp h.2 hq

theorem Triangle.good {p q : Item} : ∀ {lines}, Triangle d lines → Has lines p → Has lines q → Good d p q
  | _ :: _, h, .inl hp, hq => h.1.good hp hq
  | _ :: _, h, hp, .inl hq => (h.1.good hq hp).symm
  | _ :: _, h, .inr hp, .inr hq => h.2.good hp hq

end OneFactor.Formulas
