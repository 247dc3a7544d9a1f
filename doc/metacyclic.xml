<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE Book SYSTEM "gapdoc.dtd">
<Book Name="metacyclic">

<TitlePage>
<Title>metacyclic</Title>
<Subtitle>Recognise, classify and list the finite metacyclic groups</Subtitle>
<Author>The metacyclic project</Author>
<Copyright>
This package is free software. You may redistribute and modify it under the
terms of the GNU General Public License, version 2 or, at your option, any later
version.
</Copyright>
<Acknowledgements>
The classification is due to Àngel García-Blázquez and Ángel del Río,
<E>A classification of metacyclic groups by group invariants</E>,
arXiv:2301.08683. This manual calls that work <Q>the paper</Q>. Please cite it
with any result that rests on this package.
</Acknowledgements>
</TitlePage>

<TableOfContents/>

<Body>
<#Include SYSTEM "start.xml">
<#Include SYSTEM "invariants.xml">
<#Include SYSTEM "groups.xml">
<#Include SYSTEM "methods.xml">
<#Include SYSTEM "library.xml">
<#Include SYSTEM "structure.xml">
<#Include SYSTEM "characters.xml">
<#Include SYSTEM "migration.xml">
<#Include SYSTEM "limits.xml">
<#Include SYSTEM "performance.xml">
</Body>

<TheIndex/>
</Book>
