<!DOCTYPE html>
<title>@yield('title')</title>
@if (session('news'))
    <aside>{{ session('news') }}</aside>
@endif
<main>@yield('content')</main>
