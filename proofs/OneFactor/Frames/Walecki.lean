import OneFactor.Frames.Factors

/-!
# Walecki's Hamilton cycles

`K_{2h+1}` is the union of `h` Hamilton cycles. Write `∞` for the point `2h`. Cycle `a` is

    ∞, a, a + 1, a - 1, a + 2, a - 2, ..., a + h, ∞

modulo `2h`, and its edges have the positions `0, ..., 2h` in this order. So the edge at position
`p`, unless it is the first or the last, has the difference `± p`.
-/

namespace OneFactor.Walecki

variable {h x y z : Nat}

/-- The point about which the edge `x y` zigzags: `a` or `a + h`, if the edge is in cycle `a`. -/
def centre (h x y : Nat) : Nat := if x = 2 * h then y else if y = 2 * h then x else (x + y) / 2

/-- `|x - y|`, or 0 for an edge at `∞`. -/
def width (h x y : Nat) : Nat :=
  if x = 2 * h ∨ y = 2 * h then 0 else if x < y then y - x else x - y

/-- The cycle that has the edge `x y`. -/
def cycle (h x y : Nat) : Nat := if centre h x y < h then centre h x y else centre h x y - h

/-- The position of the edge `x y` in its cycle. -/
def position (h x y : Nat) : Nat := if centre h x y < h then width h x y else 2 * h - width h x y

/-- Tells apart the two edges of a cycle at `x`. -/
def side (h x y : Nat) : Nat := if x = 2 * h then (if y < h then 0 else 1) else width h x y % 2

theorem centre_comm (h x y : Nat) : centre h y x = centre h x y := by
  grind [centre]

theorem width_comm (h x y : Nat) : width h y x = width h x y := by
  grind [width]

theorem cycle_comm (h x y : Nat) : cycle h y x = cycle h x y := by
  rw [cycle, centre_comm, cycle]

theorem position_comm (h x y : Nat) : position h y x = position h x y := by
  rw [position, centre_comm, width_comm, position]

/-- The edge `x y` has position `p` in cycle `a`, and side `s` at `x`: the definitions above, as
linear equations. -/
def IsPlace (h x y a p s : Nat) : Prop :=
  x = 2 * h ∧ (y = a ∧ p = 0 ∧ s = 0 ∨ y = a + h ∧ p = 2 * h ∧ s = 1) ∨
  y = 2 * h ∧ s = 0 ∧ (x = a ∧ p = 0 ∨ x = a + h ∧ p = 2 * h) ∨
  x < 2 * h ∧ y < 2 * h ∧
    (x + y = 2 * a + s ∧ (x + p = y ∨ y + p = x) ∨
      x + y = 2 * (a + h) + s ∧ (x + 2 * h = y + p ∨ y + 2 * h = x + p))

theorem cycle_lt (hx : x < 2 * h + 1) (hy : y < 2 * h + 1) (hne : x ≠ y) : cycle h x y < h := by
  grind [cycle, centre]

theorem side_lt : side h x y < 2 := by
  grind [side]

theorem position_le (hx : x < 2 * h + 1) (hy : y < 2 * h + 1) : position h x y ≤ 2 * h := by
  grind [position, width]

theorem isPlace (hx : x < 2 * h + 1) (hy : y < 2 * h + 1) (hne : x ≠ y) :
    IsPlace h x y (cycle h x y) (position h x y) (side h x y) := by
  unfold IsPlace cycle position side centre width
  by_cases hx' : x = 2 * h
  · exact .inl (by grind)
  by_cases hy' : y = 2 * h
  · exact .inr (.inl (by grind))
  simp only [hx', hy', or_self, if_false, false_and, false_or]
  split <;> split <;> omega

/-- The cycles are a two-factorization. -/
theorem isFactorization (h : Nat) : IsFactorization (2 * h + 1) h 2 (cycle h) (side h) where
  size := by omega
  lt _ hx _ hy hne := ⟨cycle_lt hx hy hne, side_lt⟩
  symm x _ y _ _ := cycle_comm h x y
  inj x hx y hy z hz hxy hxz hcycle hside := by
    have hplace := isPlace hx hy hxy
    have hplace' := isPlace hx hz hxz
    have hlt := cycle_lt hx hy hxy
    rw [← hcycle, ← hside] at hplace'
    grind (splits := 20) [IsPlace]

/-- An edge at an inner position `p` avoids `∞`, and has the difference `± p`. -/
theorem offset_eq_of_inner (hx : x < 2 * h + 1) (hy : y < 2 * h + 1) (hne : x ≠ y)
    (hpos : 0 < position h x y) (hlt : position h x y < 2 * h) : x < 2 * h ∧ y < 2 * h ∧
      (offset (2 * h) x y = position h x y ∨ offset (2 * h) x y + position h x y = 2 * h) := by
  have hplace := isPlace hx hy hne
  grind [IsPlace]

/-- How far along cycle `a` the point `x` is, counted from `∞`. -/
def index (h a x : Nat) : Nat :=
  if x = 2 * h then 0
  else if x ≤ a then 2 * (a - x) + 1
  else if x ≤ a + h then 2 * (x - a)
  else 2 * (a + 2 * h - x) + 1

theorem index_inj {a : Nat} (hx : x < 2 * h + 1) (hy : y < 2 * h + 1)
    (heq : index h a x = index h a y) : x = y := by
  grind [index]

/-- The edge at position `p` joins the points with the indices `p` and `p + 1`, modulo `2h + 1`. -/
theorem IsPlace.index_eq {a p s : Nat} (hplace : IsPlace h x y a p s) (ha : a < h) (hs : s < 2)
    (hp : p ≤ 2 * h) (hne : x ≠ y) :
    let next := if p = 2 * h then 0 else p + 1
    index h a x = p ∧ index h a y = next ∨ index h a y = p ∧ index h a x = next := by
  obtain ⟨_, _⟩ | ⟨_, _⟩ | ⟨_, _, ⟨_, _ | _⟩ | ⟨_, _ | _⟩⟩ := hplace <;> grind [index]

/-- The two edges of a cycle at a point have consecutive positions, modulo `2h + 1`. -/
theorem position_adjacent (hx : x < 2 * h + 1) (hy : y < 2 * h + 1) (hz : z < 2 * h + 1)
    (hxy : x ≠ y) (hxz : x ≠ z) (hyz : y ≠ z) (hcycle : cycle h x y = cycle h x z) :
    let p := position h x y
    let q := position h x z
    p + 1 = q ∨ q + 1 = p ∨ p = 0 ∧ q = 2 * h ∨ p = 2 * h ∧ q = 0 := by
  have hlt := cycle_lt hx hy hxy
  have hedge := (isPlace hx hy hxy).index_eq hlt side_lt (position_le hx hy) hxy
  have hedge' := (hcycle ▸ isPlace hx hz hxz).index_eq hlt side_lt (position_le hx hz) hxz
  have hne := mt (index_inj (a := cycle h x y) hy hz) hyz
  grind

end OneFactor.Walecki
