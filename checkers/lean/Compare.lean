import Lean.Replay
import Lean.Util.FoldConsts

/-!
Does the library `OneFactor` prove what `Challenge` states? In the project's folder, run

    lake build OneFactor Challenge
    lake env leanchecker OneFactor
    lake env lean --run PATH/TO/Compare.lean

This program checks that each theorem has the challenge's statement, and uses only three axioms.
It reads both sides as data, and runs no code of either. Its exit code is 0 only if all is proved.

Its arguments, all optional, are `MODULE... replayed: MODULE...`. The first modules stand in place
of `OneFactor`. The others have just passed `leanchecker`. Whatever a proof uses from any other
module of the library is sent to the kernel here, so no compiled proof is taken on trust.
-/

open Lean

def allowedAxioms : List Name := [``propext, ``Classical.choice, ``Quot.sound]

/-- The modules behind `env` that are not part of Lean itself. -/
def ownModules (sysroot : System.FilePath) (env : Environment) : IO (List (Name × ModuleData)) := do
  let lib ← getLibDir sysroot
  (env.header.moduleNames.zip env.header.moduleData).toList.filterM fun (name, _) => do
    let builtIn := modToFilePath lib name "olean"
    unless ← builtIn.pathExists do return true
    return (← IO.FS.realPath builtIn) != (← IO.FS.realPath (← findOLean name))

/-- A statement is a theorem whose proof is left as `sorry`. -/
def isStatement : ConstantInfo → Bool
  | .thmInfo info => info.value.getUsedConstants.contains ``sorryAx
  | _ => false

/-- The names without which the kernel cannot check a declaration. -/
def uses (info : ConstantInfo) : List Name :=
  info.getUsedConstantsAsSet.toList ++ match info with
    | .inductInfo type => type.all
    | .ctorInfo constructor => [constructor.induct]
    | _ => []

/-- What a declaration means is fixed by the names in here. A theorem's proof is no part of that. -/
def meaning : ConstantInfo → List Name
  | .thmInfo info => info.type.getUsedConstants.toList
  | info => uses info

/-- Whether two declarations are the same, up to the names of bound variables and to proofs. -/
def same : ConstantInfo → ConstantInfo → Bool
  | .thmInfo a, .thmInfo b => a.toConstantVal == b.toConstantVal
  | .defnInfo a, .defnInfo b => a == b
  | .axiomInfo a, .axiomInfo b => a == b
  | .opaqueInfo a, .opaqueInfo b => a == b
  | .ctorInfo a, .ctorInfo b => a == b
  | .recInfo a, .recInfo b => a == b
  | .quotInfo a, .quotInfo b => a.toConstantVal == b.toConstantVal
  | .inductInfo a, .inductInfo b =>
    a.toConstantVal == b.toConstantVal && a.numParams == b.numParams && a.all == b.all &&
      a.ctors == b.ctors && a.isUnsafe == b.isUnsafe
  | _, _ => false

/-- Visits all names that a list leads to, but for those in `seen`, until one is at fault. -/
partial def walk (visit : Name → Except String (List Name)) (seen : NameHashSet) :
    List Name → Except String NameHashSet
  | [] => .ok seen
  | name :: rest =>
    if seen.contains name then walk visit seen rest
    else match visit name with
      | .ok next => walk visit (seen.insert name) (next ++ rest)
      | .error fault => .error fault

/-- One step through the definitions: the library must declare `name` just as the challenge does. -/
def visitDefinition (challenge library : Environment) (name : Name) : Except String (List Name) :=
  match challenge.find? name, library.find? name with
  | some a, some b =>
    if same a b then .ok (meaning a) else .error s!"the definition of {name} is not the challenge's"
  | _, _ => .error s!"the definition of {name} is missing"

/-- One step through a proof. Several modules may prove a theorem of one name; all of them count. -/
def visitProof (library : Environment) (own : Std.HashMap Name (List ConstantInfo)) (name : Name) :
    Except String (List Name) :=
  let infos := own.getD name (library.find? name).toList
  if infos.isEmpty || infos.any fun info => info.isUnsafe || info.isPartial then
    .error s!"the proof uses {name}, which the kernel has not checked"
  else if name == ``sorryAx then
    .error "the proof uses sorry"
  else if infos.any (· matches .axiomInfo _) && !allowedAxioms.contains name then
    .error s!"the proof uses the axiom {name}"
  else
    .ok (infos.flatMap uses)

/-- The names found in order so far, among definitions and among proofs. -/
abbrev Cleared := NameHashSet × NameHashSet

def judge (challenge library : Environment) (own : Std.HashMap Name (List ConstantInfo))
    (cleared : Cleared) (statement : ConstantInfo) : Except String Cleared := do
  let some found := library.find? statement.name | throw "the library has no such theorem"
  unless same statement found do throw "the statement is not the challenge's"
  -- The allowed axioms are compared too, so that their names cannot stand for something else.
  let definitions ←
    walk (visitDefinition challenge library) cleared.1 (meaning statement ++ allowedAxioms)
  return (definitions, ← walk (visitProof library own) cleared.2 [statement.name])

/-- The kernel computes `Nat.gcd` and some other functions by their names, whatever their
definitions are. `Init` defines all those names, and a module that imports it cannot define them
again. So each module of the library must import it. -/
def checkImports (modules : List (Name × ModuleData)) : Except String Unit :=
  modules.forM fun (name, data) => do
    unless Name.isPrefixOf `OneFactor name do throw s!"the library imports the foreign module {name}"
    unless data.imports.any (·.module == `Init) do throw s!"the module {name} does not import Init"
    unless data.constNames == data.constants.map (·.name) do throw s!"the module {name} is damaged"

/-- Sends `names` to the kernel, with all that they use of the library, on top of Lean's own modules. -/
def replayUsed (library : Environment) (modules : List (Name × ModuleData)) (isOwn : Name → Bool)
    (names : List Name) : IO Unit := do
  if names.isEmpty then return
  let next name := .ok <| ((library.find? name).toList.flatMap uses).filter isOwn
  let used ← IO.ofExcept (walk next {} names)
  let constants := used.toList.filterMap fun name => (name, ·) <$> library.find? name
  let builtIn := library.header.moduleNames.filter fun name => modules.all (·.1 != name)
  discard <| (← importModules (builtIn.map ({ module := · })) {}).replay (.ofList constants)

def main (arguments : List String) : IO UInt32 := do
  let (roots, rest) := arguments.span (· != "replayed:")
  let roots := if roots.isEmpty then [`OneFactor] else roots.map String.toName
  let replayed := (rest.drop 1).map String.toName
  let sysroot ← findSysroot
  initSearchPath sysroot
  let challenge ← importModules #[{ module := `Challenge }] {}
  let library ← importModules (roots.toArray.map ({ module := · })) {}
  let [(`Challenge, stated)] ← ownModules sysroot challenge
    | throw (.userError "the challenge imports a module that is not part of Lean")
  let modules ← ownModules sysroot library
  let mut own : Std.HashMap Name (List ConstantInfo) := {}
  for (_, data) in modules do
    own := data.constants.foldl (fun own c => own.insert c.name (c :: own.getD c.name [])) own
  let statements := stated.constants.filter isStatement
  let mut cleared : Cleared := ({}, {})
  let mut proved := 0
  let mut verdicts := #[]
  let imports := checkImports modules
  for statement in statements do
    match imports *> judge challenge library own cleared statement with
    | .ok more =>
      cleared := more
      proved := proved + 1
      verdicts := verdicts.push s!"proved {statement.name}"
    | .error fault => verdicts := verdicts.push s!"rejected {statement.name}: {fault}"
  let unchecked := (modules.filter (!replayed.contains ·.1)).flatMap (·.2.constNames.toList)
  replayUsed library modules own.contains (unchecked.filter cleared.2.contains)
  IO.println s!"Lean {versionString}"
  verdicts.forM IO.println
  IO.println s!"{proved} of {statements.size} statements are proved"
  return if 0 < proved && proved == statements.size then 0 else 1
