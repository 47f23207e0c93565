// TeaVM's name for Shop.main.
main();
