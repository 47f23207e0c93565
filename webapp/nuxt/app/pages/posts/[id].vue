<template><h1>A post</h1></template>
