import OneFactor.Lift
/-! One frame list for all cases: windows of `s` consecutive factors out of `m`, each `t` times. -/
namespace OneFactor
open List

/-- `K_n` split into `m` factors of degree `k`: `x y` is edge number `side x y` at `x` in factor `cls x y`. -/
structure Factors (n m k : Nat) (cls side : Nat → Nat → Nat) : Prop where
  size : m * k = n - 1
  lt : ∀ x < n, ∀ y < n, x ≠ y → cls x y < m ∧ side x y < k ∧ cls y x = cls x y
  inj : ∀ x < n, ∀ y < n, ∀ z < n, x ≠ y → x ≠ z → cls x y = cls x z → side x y = side x z → y = z

/-- `b - a` modulo `m`, in a form that `omega` and `grind` can use. -/
@[grind] def off (m a b : Nat) : Nat := if a ≤ b then b - a else b + m - a

theorem Factors.onto {n m k cls side} (h : Factors n m k cls side) {x a b} (hx : x < n) (ha : a < m) (hb : b < k) :
    ∃ y < n, x ≠ y ∧ cls x y = a ∧ side x y = b := by
  have mem {y} : y ∈ (range n).erase x ↔ y ≠ x ∧ y < n := by simp [nodup_range.mem_erase_iff]
  have := pigeon_onto (fun y p => (cls x y, side x y) = p) (m := grid m k) (nodup_range (n := n) |>.erase x)
    (by have := h.lt x hx; simp [mem]; grind) (by have := h.inj x hx; simp only [mem]; grind)
    (by simp [hx, h.size]) (a, b) (by simp [*])
  simp only [mem] at this; grind

theorem windows {n m k cls side} (h : Factors n m k cls side) {g s t} (hs : s ≤ m) (hk : s * k ≤ g) (ht : s * t = g * g) :
    ∃ F, Frames n g (grid m t) F ∧ ∀ c ∈ grid m t, ∀ x < n, ((range n).filter (F c x)).length = s * k := by
  let F (c : Nat × Nat) x y := decide (x < n ∧ y < n ∧ x ≠ y ∧ off m c.1 (cls x y) < s)
  have dg : ∀ c ∈ grid m t, ∀ x < n, ((range n).filter (F c x)).length = s * k := by
    intro ⟨w, r⟩ hc x hx
    have lt := h.lt x hx
    rw [← length_grid]
    refine length_bij (fun y => (off m w (cls x y), side x y)) (nodup_filter _ nodup_range) nodup_grid
      (by grind) (by have := h.inj x hx; grind) fun ⟨o, b⟩ hb => ?_
    obtain ⟨y, _⟩ := h.onto hx (a := if w + o < m then w + o else w + o - m) (b := b) (by grind) (by grind)
    exact ⟨y, by grind⟩
  refine ⟨F, ⟨nodup_grid, by have := h.lt; clear dg; grind, fun c hc x hx => dg c hc x hx ▸ hk, fun x hx y hy ne => ?_⟩, dg⟩
  clear dg
  have := (h.lt x hx y hy ne).1
  rw [← ht, ← length_grid]
  exact length_bij (fun c => (off m c.1 (cls x y), c.2)) (nodup_filter _ nodup_grid) nodup_grid
    (by grind) (by grind) fun ⟨o, r⟩ _ => ⟨(off m o (cls x y), r), by grind⟩

theorem factors_whole (n) : Factors n 1 (n - 1) (fun _ _ => 0) fun x y => if y < x then y else y - 1 :=
  ⟨by omega, by grind, by grind⟩

theorem factors_even (h : Nat) : ∃ cls, Factors (2 * h + 2) (2 * h + 1) 1 cls fun _ _ => 0 :=
  ⟨fun x y => let z := if x = 2 * h + 1 then 2 * y else if y = 2 * h + 1 then 2 * x else x + y
    if z < 2 * h + 1 then z else z - (2 * h + 1), by omega, by grind, by grind (splits := 30)⟩

theorem factors_odd (h : Nat) : ∃ cls side, Factors (2 * h + 1) h 2 cls side :=
  ⟨fun x y => let d := off (2 * h + 1) x y; if d ≤ h then d - 1 else 2 * h - d,
    fun x y => if off (2 * h + 1) x y ≤ h then 0 else 1, by omega, by grind, by grind⟩

theorem regular_frames {n g} (lt : g < n) (even : 2 ∣ g * n) : ∃ (I : List (Nat × Nat)) (F : _), Frames n g I F ∧
    ∀ c ∈ I, ∀ x < n, ((range n).filter (F c x)).length = g := by
  by_cases e : n % 2 = 0
  · obtain ⟨h, rfl⟩ : ∃ h, n = 2 * h + 2 := ⟨n / 2 - 1, by omega⟩
    obtain ⟨_, f⟩ := factors_even h
    exact ⟨_, by simpa only [Nat.mul_one] using windows f (g := g) (s := g) (t := g) (by omega) (by omega) rfl⟩
  · obtain ⟨h, rfl⟩ : ∃ h, n = 2 * h + 1 := ⟨n / 2, by omega⟩
    obtain ⟨s, rfl⟩ : ∃ s, g = s * 2 := ⟨g / 2, by
      rw [Nat.mul_add, Nat.mul_left_comm] at even; omega⟩
    obtain ⟨_, _, f⟩ := factors_odd h
    exact ⟨_, windows f (s := s) (t := 4 * s) (by omega) (by omega) (by grind)⟩

end OneFactor
