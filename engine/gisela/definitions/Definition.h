#pragma once

#include "engine/gisela/definitions/Clause.h"

#include <optional>

namespace medview::gisela {

class Definition;
using DefinitionPtr = std::shared_ptr<const Definition>;

/// A data definition: a domain, and a definiens for the atoms in it.
///
/// To add a kind of definition, override inDomain() and compute(). Machines on several threads
/// call the const functions at once. An `atom` is a live term for which isDefinable() holds.
class Definition
{
public:
    explicit Definition(std::string name) : m_name(std::move(name)) {}
    Definition(const Definition &) = delete;
    Definition &operator=(const Definition &) = delete;
    virtual ~Definition() = default;

    const std::string &name() const { return m_name; }

    virtual bool inDomain(Term atom) const = 0;
    /// True if inDomain() looks no further than an atom's functor, so the machine may remember it.
    virtual bool hasDomainByFunctor() const { return false; }
    virtual bool inCodomain(Term /*condition*/, terms::Heap & /*heap*/) const { return true; }

    /// Adds the computed conditions that define an atom of the domain, binding nothing.
    /// Returning false says that the arguments are unsuitable, which fails on both sides.
    virtual bool compute(Term /*atom*/, terms::Heap & /*heap*/, std::vector<Term> & /*definiens*/) const
    {
        return true;
    }
    /// The stored equations for an atom of the domain. A definition that has some computes none.
    virtual const Predicate *predicate(Term /*atom*/) const { return nullptr; }
    /// Whether an atom of the domain that nothing defines has the definiens {false}.
    virtual bool defaultsToFalse() const { return false; }

    /// The definitions that a computation uses in place of this one: a sum's parts, or what a
    /// modifiable definition holds just now. Empty for one that stands for itself.
    virtual std::vector<DefinitionPtr> constituents() const { return {}; }
    /// The table that its stored terms are named in, if it stores any.
    virtual const terms::SymbolTable *symbolTable() const { return nullptr; }

private:
    std::string m_name;
};

/// `a + b`: the parts' domains and equations in order, each keeping its type.
DefinitionPtr sumOf(std::vector<DefinitionPtr> parts);

} // namespace medview::gisela
