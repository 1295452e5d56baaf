import OneFactor.Counting.Products
import OneFactor.Detachment.Konig

/-!
# Labelling frames

Shrinking each part of `K_{n×g}` to a point turns a code of distance 3 into a simple graph on `n`
points, its *frame*. A partition into codes becomes a list of frames of degree at most `g` that has
each pair of points `g * g` times. Detachment is the way back: the ends of the edges of any such
list can be labelled with vertices.

Start from labels that are right on each pair of parts, and mend one part at a time by König's
theorem.
-/

namespace OneFactor

open List

variable {ι : Type} {n g k : Nat} {I : List ι} {F : ι → Nat → Nat → Bool}
  {label : ι → Nat → Nat → Nat}

/-- For `c` in `I`, the `F c` are simple graphs on `0, ..., n - 1` of degree at most `g`, and each
pair of points is an edge of `g * g` of them. -/
structure IsFrameList (n g : Nat) (I : List ι) (F : ι → Nat → Nat → Bool) : Prop where
  nodup : I.Nodup
  simple : ∀ c ∈ I, ∀ x y, F c x y → x < n ∧ y < n ∧ x ≠ y ∧ F c y x
  degree_le : ∀ c ∈ I, ∀ x < n, ((range n).filter (F c x)).length ≤ g
  length_pair : ∀ x < n, ∀ y < n, x ≠ y → (I.filter (F · x y)).length = g * g

/-- `label c x y` is the vertex of part `x` on the edge `x y` of frame `c`. No two frames make the
same edge of `K_{n×g}`, and in the parts below `k` no frame uses a vertex twice. -/
structure IsLabelling (g : Nat) (I : List ι) (F : ι → Nat → Nat → Bool) (k : Nat)
    (label : ι → Nat → Nat → Nat) : Prop where
  lt : ∀ c ∈ I, ∀ x y, F c x y → label c x y < g
  frame_eq : ∀ c ∈ I, ∀ d ∈ I, ∀ x y, F c x y → F d x y →
    label c x y = label d x y → label c y x = label d y x → c = d
  part_eq : ∀ c ∈ I, ∀ x < k, ∀ y z, F c x y → F c x z → label c x y = label c x z → y = z

namespace IsFrameList

theorem symm (h : IsFrameList n g I F) {c : ι} (hc : c ∈ I) {x y : Nat} (hxy : F c x y) : F c y x :=
  (h.simple c hc x y hxy).2.2.2

/-- Number the `g * g` frames on a pair, and use the two digits in base `g` as labels. -/
theorem exists_isLabelling_zero (h : IsFrameList n g I F) : ∃ label, IsLabelling g I F 0 label := by
  obtain ⟨r, hr⟩ :=
    Classical.axiomOfChoice fun p : Nat × Nat => exists_numbering (I.filter (F · p.1 p.2))
  refine ⟨fun c x y => if x < y then r (x, y) c / g else r (y, x) c % g, ?_, ?_, by simp⟩
  · intro c hc x y hxy
    obtain ⟨hx, hy, hne, -⟩ := h.simple c hc x y hxy
    have hlt := h.length_pair x hx y hy hne ▸ (hr (x, y) c (mem_filter.2 ⟨hc, hxy⟩)).1
    split
    · exact Nat.div_lt_of_lt_mul hlt
    · exact Nat.mod_lt _ (Nat.pos_of_ne_zero (by rintro rfl; omega))
  · intro c hc d hd x y hcxy hdxy
    have hinj {x y} (hcxy : F c x y) (hdxy : F d x y) hdiv hmod : c = d :=
      (hr (x, y) c (mem_filter.2 ⟨hc, hcxy⟩)).2 d (mem_filter.2 ⟨hd, hdxy⟩)
        (Nat.ext_div_mod (n := g) hdiv hmod)
    obtain hlt | hlt := Nat.lt_or_gt_of_ne (h.simple c hc x y hcxy).2.2.1 <;>
      simp only [if_pos hlt, if_neg (Nat.lt_asymm hlt)]
    · exact hinj hcxy hdxy
    · exact flip (hinj (h.symm hc hcxy) (h.symm hd hdxy))

/-- The edges of all frames at the point `k`, each as its frame and its other end. -/
def edgesAt (n : Nat) (I : List ι) (F : ι → Nat → Nat → Bool) (k : Nat) : List (ι × Nat) :=
  (product I (range n)).filter fun e => F e.1 k e.2

theorem mem_edgesAt (h : IsFrameList n g I F) {e : ι × Nat} :
    e ∈ edgesAt n I F k ↔ e.1 ∈ I ∧ F e.1 k e.2 := by
  have hsimple := h.simple e.1
  grind [edgesAt]

/-- A frame has at most `g` edges at `k`. -/
theorem exists_isProper_frame (h : IsFrameList n g I F) (hk : k < n) :
    ∃ colour, IsProper g (edgesAt n I F k) (·.1) colour := by
  obtain ⟨r, hr⟩ := Classical.axiomOfChoice fun c => exists_numbering ((range n).filter (F c k))
  have hmem {c y} (he : (c, y) ∈ edgesAt n I F k) : y ∈ (range n).filter (F c k) := by
    simp_all only [edgesAt, mem_filter, mem_product, and_self]
  refine ⟨fun e => r e.1 e.2, fun (c, y) he => ?_, ?_⟩
  · exact Nat.lt_of_lt_of_le (hr c y (hmem he)).1 (h.degree_le c (h.mem_edgesAt.1 he).1 k hk)
  · rintro ⟨c, y⟩ he ⟨_, z⟩ hf rfl heq
    rw [(hr c y (hmem he)).2 z (hmem hf) heq]

/-- At most `g` edges go from `k` to one vertex of another part: their labels at `k` differ. -/
theorem isProper_vertex (h : IsFrameList n g I F) (hlabel : IsLabelling g I F k label) :
    IsProper g (edgesAt n I F k) (fun e => (e.2, label e.1 e.2 k)) fun e => label e.1 k e.2 := by
  constructor <;> simp only [h.mem_edgesAt]
  · exact fun e ⟨hc, hF⟩ => hlabel.lt _ hc _ _ hF
  · intro (c, y) ⟨hc, hcy⟩ (d, z) ⟨hd, hdz⟩
    have hframe := hlabel.frame_eq c hc d hd k y
    grind

/-- Mend part `k`, by a colouring that is proper both at the frames and at the far vertices. -/
theorem exists_isLabelling_succ (h : IsFrameList n g I F) (hk : k < n)
    (hlabel : IsLabelling g I F k label) : ∃ label, IsLabelling g I F (k + 1) label := by
  obtain ⟨_, hframe⟩ := h.exists_isProper_frame hk
  obtain ⟨colour, ⟨hlt, hleft⟩, -, hright⟩ :=
    exists_isProper_and_isProper hframe (h.isProper_vertex hlabel)
  simp only [h.mem_edgesAt] at hlt hleft hright
  refine ⟨fun c x y => if x = k then colour (c, y) else label c x y, ?_, ?_, ?_⟩
  · intro c hc x y hxy
    split
    · exact hlt (c, y) ⟨hc, ‹x = k› ▸ hxy⟩
    · exact hlabel.lt c hc x y hxy
  · intro c hc d hd x y hcxy hdxy
    have hold := hlabel.frame_eq c hc d hd x y hcxy hdxy
    have hcyx := h.simple c hc x y hcxy
    have hdyx := h.symm hd hdxy
    have hx := (hright (c, y) · (d, y))
    have hy := (hright (c, x) · (d, x))
    clear hlt hleft hright
    grind
  · intro c hc x hx y z
    have hold := (hlabel.part_eq c hc x · y z)
    have hnew := (hleft (c, y) · (c, z))
    clear hlt hleft hright
    grind

/-- Every frame list has a labelling that is right in all parts. -/
theorem exists_isLabelling (h : IsFrameList n g I F) (hk : k ≤ n) :
    ∃ label, IsLabelling g I F k label := by
  induction k with
  | zero => exact h.exists_isLabelling_zero
  | succ k ih => exact (ih (Nat.le_of_lt hk)).elim fun _ => h.exists_isLabelling_succ hk

end IsFrameList

/-- The `g * g` frames on a pair of parts have different labels, so they have all labels. -/
theorem IsLabelling.exists_frame (hlabel : IsLabelling g I F k label) (h : IsFrameList n g I F)
    {x y a b : Nat} (hx : x < n) (hy : y < n) (hne : x ≠ y) (ha : a < g) (hb : b < g) :
    ∃ c ∈ I, F c x y ∧ label c x y = a ∧ label c y x = b := by
  have ⟨c, hc, heq⟩ : ∃ c ∈ I.filter (F · x y), (label c x y, label c y x) = (a, b) := by
    refine exists_rel_of_length_le (fun c p => (label c x y, label c y x) = p) (m := grid g g)
      (nodup_filter _ h.nodup) (fun c hc => ⟨_, ?_, rfl⟩) ?_
      (by simp [h.length_pair x hx y hy hne]) (a, b) (mem_grid.2 ⟨ha, hb⟩)
    · obtain ⟨hc, hxy⟩ := mem_filter.1 hc
      exact mem_grid.2 ⟨hlabel.lt c hc x y hxy, hlabel.lt c hc y x (h.symm hc hxy)⟩
    · have hframe := hlabel.frame_eq
      grind
  exact ⟨c, (mem_filter.1 hc).1, (mem_filter.1 hc).2, Prod.mk.inj heq⟩

end OneFactor
