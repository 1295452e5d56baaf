import Lean.Environment
import Lean.Util.FoldConsts

/-!
Does the library `OneFactor` prove what `Challenge` states? In the project's folder, run

    lake build OneFactor Challenge
    lake env leanchecker OneFactor
    lake env lean --run PATH/TO/Compare.lean

`leanchecker` has the kernel check each proof. This program checks what the proofs are proofs of.
It reads both sides as data, and runs no code of either. Its exit code is 0 only if all is proved.
Its arguments, if there are any, name the modules to read in place of `OneFactor`.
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

/-- A statement may name other statements before its `sorry`. Its proof must then use each of them,
and neither the library's own theorem of the same last name nor the modules on detachment. -/
def checkMethod (challenge library : Environment) (own : Std.HashMap Name (List ConstantInfo))
    (statement : ConstantInfo) : Except String Unit := do
  let wanted := (uses statement).filter fun name => (challenge.find? name).any isStatement
  if wanted.isEmpty then return
  let used ← walk (fun name => .ok ((own.getD name []).flatMap uses)) {} [statement.name]
  if let some name := wanted.find? (!used.contains ·) then throw s!"the proof does not use {name}"
  let original := Name.str `OneFactor statement.name.getString!
  if used.contains original then throw s!"the proof uses {original}"
  for (module, data) in library.header.moduleNames.zip library.header.moduleData do
    if Name.isPrefixOf `OneFactor.Detachment module && data.constNames.any used.contains then
      throw s!"the proof uses {module}"

/-- The names found in order so far, among definitions and among proofs. -/
abbrev Cleared := NameHashSet × NameHashSet

def judge (challenge library : Environment) (own : Std.HashMap Name (List ConstantInfo))
    (cleared : Cleared) (statement : ConstantInfo) : Except String Cleared := do
  let some found := library.find? statement.name | throw "the library has no such theorem"
  unless same statement found do throw "the statement is not the challenge's"
  checkMethod challenge library own statement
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

def main (arguments : List String) : IO UInt32 := do
  let roots := if arguments.isEmpty then [`OneFactor] else arguments.map String.toName
  let sysroot ← findSysroot
  initSearchPath sysroot
  let challenge ← importModules #[{ module := `Challenge }] {}
  let library ← importModules (roots.toArray.map ({ module := · })) {}
  let [(`Challenge, stated)] ← ownModules sysroot challenge
    | throw (.userError "the challenge imports a module that is not part of Lean")
  let modules ← ownModules sysroot library
  IO.println s!"Lean {versionString}"
  let mut own : Std.HashMap Name (List ConstantInfo) := {}
  for (name, data) in modules do
    IO.println s!"module {name}"
    own := data.constants.foldl (fun own c => own.insert c.name (c :: own.getD c.name [])) own
  let statements := stated.constants.filter isStatement
  let mut cleared : Cleared := ({}, {})
  let mut proved := 0
  let imports := checkImports modules
  for statement in statements do
    match imports *> judge challenge library own cleared statement with
    | .ok more =>
      cleared := more
      proved := proved + 1
      IO.println s!"proved {statement.name}"
    | .error fault => IO.println s!"rejected {statement.name}: {fault}"
  IO.println s!"{proved} of {statements.size} statements are proved"
  return if 0 < proved && proved == statements.size then 0 else 1
