#pragma once

#include "engine/gisela/Query.h"

#include <filesystem>
#include <map>
#include <set>

namespace medview::gisela {

/// The names that queries and methods can use: data definitions, methods and sets.
///
/// A name is looked up among those loaded, then in the standard library and the built-in
/// definitions. Loading throws terms::SourceError, and then changes nothing. A copy shares
/// what is loaded so far; const functions are safe on several threads.
class Program
{
public:
    explicit Program(std::shared_ptr<terms::SymbolTable> symbols = std::make_shared<terms::SymbolTable>());

    const std::shared_ptr<terms::SymbolTable> &symbols() const { return m_symbols; }

    /// Loads the files together, so they may refer to each other, and what they import. A file
    /// that is loaded already is passed over.
    void loadFiles(const std::vector<std::filesystem::path> &paths);
    /// `origin` names the text in errors. Text cannot import files, only names.
    void loadText(std::string_view text, const std::string &origin);

    void add(const DefinitionPtr &definition);
    void add(const MethodSource &method);
    /// Lets queries write `R <- name`.
    void addSet(const std::string &name, DefinitionSet members);
    /// Lets guards loaded later use `name` like `identity`.
    void addGuardPrimitive(const std::string &name, GuardPrimitive primitive);

    /// Each is null for an unknown name.
    DefinitionPtr definition(const std::string &name) const;
    MethodPtr method(const std::string &name) const;
    const DefinitionSet *set(const std::string &name) const;

    /// What has been loaded or added, without the library.
    const std::map<std::string, DefinitionPtr> &definitions() const { return m_definitions; }
    const std::map<std::string, MethodPtr> &methods() const { return m_methods; }

    /// Reads `method(parameters){left = right, ...}`. Throws terms::SourceError.
    Query parseQuery(std::string_view text, const std::string &origin = "query") const;

private:
    class Loader;
    struct WithoutLibrary
    {};

    Program(std::shared_ptr<terms::SymbolTable> symbols, WithoutLibrary /*tag*/);

    std::shared_ptr<terms::SymbolTable> m_symbols;
    std::shared_ptr<const Program> m_library;
    std::map<std::string, DefinitionPtr> m_definitions;
    std::map<std::string, MethodPtr> m_methods;
    std::map<std::string, DefinitionSet> m_sets;
    std::map<std::string, GuardPrimitive> m_primitives;
    std::set<std::filesystem::path> m_files;
};

} // namespace medview::gisela
