//! The page's own exports: conversion and nothing else. It also has those that the core shares with the package.

mod decisions;
mod expressions;
mod forms;
mod inspector;
mod jobs;
mod lists;
mod maps;
