import OneFactor.Codes.DistanceThree
import OneFactor.Detachment.Labels

/-!
# From frames to codes

A labelled frame is a code of distance 3, and the codes of a labelled frame list partition the
edges. `IsFrameList.exists_partition` is all that the rest of the library uses of detachment.
-/

namespace OneFactor

open List

variable {ι : Type} {n g x y : Nat} {I : List ι} {F : ι → Nat → Nat → Bool}
  {label : ι → Nat → Nat → Nat} {c : ι} {G : Nat → Nat → Bool} {l : Nat → Nat → Nat}

/-- The edges `x < y` of a frame. -/
def framePairs (n : Nat) (G : Nat → Nat → Bool) : List (Nat × Nat) :=
  (grid n n).filter fun p => p.1 < p.2 ∧ G p.1 p.2

theorem mem_framePairs : (x, y) ∈ framePairs n G ↔ x < y ∧ y < n ∧ G x y := by
  grind [framePairs]

theorem nodup_framePairs : (framePairs n G).Nodup := nodup_filter _ nodup_grid

/-- The words of a frame `G` with the labels `l`. -/
def frameCode (n : Nat) (G : Nat → Nat → Bool) (l : Nat → Nat → Nat) : List Word :=
  (framePairs n G).map fun p => edgeWord n p.1 (l p.1 p.2) p.2 (l p.2 p.1)

theorem mem_frameCode {u : Word} : u ∈ frameCode n G l ↔
    ∃ x y, x < y ∧ y < n ∧ G x y ∧ edgeWord n x (l x y) y (l y x) = u := by
  simp only [frameCode, mem_map, Prod.exists, mem_framePairs, and_assoc]

/-- The code has the degrees of its frame. -/
theorem degree_frameCode (hG : ∀ x y, G x y → x < n ∧ y < n ∧ x ≠ y ∧ G y x) :
    degree (frameCode n G l) x = ((range n).filter (G x)).length := by
  have hcount : degree (frameCode n G l) x =
      (framePairs n G).countP fun p => p.1 = x ∨ p.2 = x := by
    refine countP_map.trans (countP_congr fun (i, j) hp => ?_)
    obtain ⟨hij, hj, -⟩ := mem_framePairs.1 hp
    simp only [Function.comp, entry_edgeWord hij hj]
    clear hG
    grind
  rw [hcount, countP_eq_length_filter]
  clear hcount
  refine length_eq_of_bijOn (fun p => if p.1 = x then p.2 else p.1)
    (nodup_filter _ nodup_framePairs) (nodup_filter _ nodup_range) ?_ ?_ ?_ <;>
    simp only [Prod.forall, Prod.exists, mem_filter, mem_framePairs, mem_range, decide_eq_true_eq]
  · grind
  · grind
  · exact fun y _ => if _ : x < y then ⟨x, y, by grind⟩ else ⟨y, x, by grind⟩

namespace IsLabelling

theorem isWord (hlabel : IsLabelling g I F n label) (h : IsFrameList n g I F) (hc : c ∈ I) :
    ∀ u ∈ frameCode n (F c) (label c), IsWord n g 2 u := by
  intro u hu
  obtain ⟨x, y, hxy, hy, hF, rfl⟩ := mem_frameCode.1 hu
  exact isWord_edgeWord hxy hy (hlabel.lt c hc x y hF) (hlabel.lt c hc y x (h.symm hc hF))

theorem isCode (hlabel : IsLabelling g I F n label) (h : IsFrameList n g I F) (hc : c ∈ I) :
    IsCode n g 3 2 (frameCode n (F c) (label c)) := by
  refine isCode_of_pairwise_far (hlabel.isWord h hc)
    (pairwise_map.2 (nodup_framePairs.imp_of_mem ?_))
  intro (x, y) (x', y') hp hq hne
  obtain ⟨hxy, hy, hF⟩ := mem_framePairs.1 hp
  obtain ⟨hxy', hy', hF'⟩ := mem_framePairs.1 hq
  have hyx := h.symm hc hF
  have hyx' := h.symm hc hF'
  have hpart := hlabel.part_eq c hc
  simp only [Far, entry_edgeWord hxy hy, entry_edgeWord hxy' hy']
  constructor <;> grind

theorem nodup_flatten (hlabel : IsLabelling g I F n label) (h : IsFrameList n g I F) :
    (I.map fun c => frameCode n (F c) (label c)).flatten.Nodup := by
  refine pairwise_flatten.2 ⟨forall_mem_map.2 fun c hc => (hlabel.isCode h hc).1,
    pairwise_map.2 (h.nodup.imp_of_mem ?_)⟩
  rintro c d hc hd hne u hu _ hv rfl
  obtain ⟨x, y, hxy, hy, hF, rfl⟩ := mem_frameCode.1 hu
  obtain ⟨x', y', hxy', hy', hF', heq⟩ := mem_frameCode.1 hv
  obtain ⟨rfl, rfl, ha, hb⟩ := edgeWord_inj hxy hy hxy' hy' heq.symm
  exact hne (hlabel.frame_eq c hc d hd x y hF hF' ha hb)

theorem isPartition (hlabel : IsLabelling g I F n label) (h : IsFrameList n g I F) :
    IsPartition n g (I.map fun c => frameCode n (F c) (label c)) := by
  refine ⟨hlabel.nodup_flatten h, fun u => ?_⟩
  rw [← flatMap_def, mem_flatMap]
  refine ⟨fun ⟨c, hc, hu⟩ => hlabel.isWord h hc u hu, fun hu => ?_⟩
  obtain ⟨x, a, y, b, hxy, hy, ha, hb, rfl⟩ := hu.exists_eq_edgeWord
  obtain ⟨c, hc, hF, rfl, rfl⟩ :=
    hlabel.exists_frame h (Nat.lt_trans hxy hy) hy (Nat.ne_of_lt hxy) ha hb
  exact ⟨c, hc, mem_frameCode.2 ⟨x, y, hxy, hy, hF, rfl⟩⟩

end IsLabelling

/-- **Detachment**: every frame list comes from a partition into codes with the same degrees. -/
theorem IsFrameList.exists_partition (h : IsFrameList n g I F) :
    ∃ code : ι → List Word, IsPartition n g (I.map code) ∧ ∀ c ∈ I,
      IsCode n g 3 2 (code c) ∧ ∀ x, degree (code c) x = ((range n).filter (F c x)).length :=
  let ⟨_, hlabel⟩ := h.exists_isLabelling (Nat.le_refl n)
  ⟨_, hlabel.isPartition h, fun c hc =>
    ⟨hlabel.isCode h hc, fun _ => degree_frameCode (h.simple c hc)⟩⟩

end OneFactor
